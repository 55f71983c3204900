<?xml version="1.0" encoding="UTF-8"?>
<!-- This file and batch-1.xml give one identifier to different scans. Each is sound alone. Check the folder to
     see the clash.
     Rules: identifier-clash -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>scan-0001</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>b1e6b087af163b9950e8181cf4290388070405eaf94f597be8b56d41ef00032d</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>ac20eb894f191eccc95177be16016232</messageDigest>
      </fixity>
      <size>2097152</size>
      <format>
        <formatDesignation>
          <formatName>TIFF</formatName>
          <formatVersion>6.0</formatVersion>
        </formatDesignation>
        <formatRegistry>
          <formatRegistryName>PRONOM</formatRegistryName>
          <formatRegistryKey>fmt/353</formatRegistryKey>
        </formatRegistry>
      </format>
    </objectCharacteristics>
  </object>
</premis>
