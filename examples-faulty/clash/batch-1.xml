<?xml version="1.0" encoding="UTF-8"?>
<!-- This file and batch-2.xml give one identifier to different scans. Each is sound alone. Check the folder to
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
        <messageDigest>56a9de496bb8caef2fab2677a877dbcfb960abfda44de429eb6623b6383a8077</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>cabb40474c70351fb5c1d3bd16b8edc7</messageDigest>
      </fixity>
      <size>1048576</size>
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
