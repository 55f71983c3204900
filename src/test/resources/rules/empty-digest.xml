<!-- The digest of nothing is right only for an empty object. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: warning empty-digest messageDigest a -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>d41d8cd98f00b204e9800998ecf8427e</messageDigest>
      </fixity>
      <size>1024</size>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: warning empty-digest messageDigest no-size -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>no-size</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>E3B0C44298FC1C149AFBF4C8996FB92427AE41E4649B934CA495991B7852B855</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>empty</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>d41d8cd98f00b204e9800998ecf8427e</messageDigest>
      </fixity>
      <size>0</size>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
</premis>
