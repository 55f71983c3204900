<!-- A category that is not recognised. -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.2">
  <!-- expect: warning schema-content objectCategory null -->
  <!-- expect: warning unknown-category objectCategory a -->
  <object>
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <objectCategory>collection</objectCategory>
  </object>
  <object>
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>stream</objectIdentifierValue>
    </objectIdentifier>
    <objectCategory>filestream</objectCategory>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: warning unknown-category objectCategory b -->
  <object>
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <objectCategory>intellectual entity</objectCategory>
  </object>
</premis>
