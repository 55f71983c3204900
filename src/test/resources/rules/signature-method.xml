<!-- The encryption algorithm, a hyphen, the hash algorithm. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: warning signature-method signatureMethod a -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
    <signatureInformation>
      <signature>
        <signatureEncoding>Base64</signatureEncoding>
        <signatureMethod>RSA</signatureMethod>
        <signatureValue>c2lnbmVk</signatureValue>
        <signatureValidationRules>XML Signature</signatureValidationRules>
      </signature>
    </signatureInformation>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>both</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
    <signatureInformation>
      <signature>
        <signatureEncoding>Base64</signatureEncoding>
        <signatureMethod>RSA-SHA256</signatureMethod>
        <signatureValue>c2lnbmVk</signatureValue>
        <signatureValidationRules>XML Signature</signatureValidationRules>
      </signature>
    </signatureInformation>
  </object>
</premis>
