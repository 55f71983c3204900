<!-- A digest fits its algorithm, in any usual encoding. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: violation digest-form messageDigest short -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>short</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>sha256</messageDigestAlgorithm>
        <messageDigest>3660315a9af3df255d8f19ab077e4797822b41488a0e2a04bc6af71213c2327</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation digest-form messageDigest not-hex -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>not-hex</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>g1860c77c6745379b0d44304d66b6a13</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation digest-form messageDigest copied -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>copied</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>71860c77c6745379b0d44304d66b6a13</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-1</messageDigestAlgorithm>
        <messageDigest>71860c77c6745379b0d44304d66b6a13</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation digest-form messageDigest like-base64 -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>like-base64</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-384</messageDigestAlgorithm>
        <messageDigest>3660315a9af3df255d8f19ab077e4797822b41488a0e2a04bc6af71213c23274</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>fitting</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>71860c77c6745379b0d44304d66b6a13</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-1</messageDigestAlgorithm>
        <messageDigest>767013ce0ee0f6d7a07587912eba3104cfaabc15</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>3660315a9af3df255d8f19ab077e4797822b41488a0e2a04bc6af71213c23274</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-384</messageDigestAlgorithm>
        <messageDigest>3b5ab8c9327e67167a268c151039d594fa9d60db9c3c338319da4e478162a7f9dac4056be154ffc6b3ff93600fb84f58</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-512</messageDigestAlgorithm>
        <messageDigest>a2f08d9c5b3fb60da6de7f69979029705c51ae7512b3e26a2502fc3c23d8aedbe6dc26076dbd6fa0e84466e42f1c9d0bba9cdca74508b657987a2388eee009b2</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>CRC32</messageDigestAlgorithm>
        <messageDigest>140ab620</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>house sum</messageDigestAlgorithm>
        <messageDigest>42</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>encoded</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>71860C77C6745379B0D44304D66B6A13</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>NmAxWprz3yVdjxmrB35Hl4IrQUiKDioEvGr3EhPCMnQ=</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-384</messageDigestAlgorithm>
        <messageDigest>O1q4yTJ+ZxZ6JowVEDnVlPqdYNucPDODGdpOR4Fip/naxAVr4VT/xrP/k2APuE9Y</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>SHA-1</messageDigestAlgorithm>
        <messageDigest>sha1:OZYBHTQO4D3NPIDVQ6IS5ORRATH2VPAV</messageDigest>
      </fixity>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
</premis>
