<!-- An inhibitor names its method. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: warning vague-inhibitor inhibitorType a -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
      <inhibitors><inhibitorType>encryption</inhibitorType></inhibitors>
    </objectCharacteristics>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>named</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
      <inhibitors><inhibitorType>AES encryption</inhibitorType></inhibitors>
    </objectCharacteristics>
  </object>
</premis>
