<?xml version="1.0" encoding="UTF-8"?>
<!-- The event has no eventDateTime, the file has two original names, and the representation has
     objectCharacteristics, which only files and bitstreams have.
     Rules: mandatory, not-repeatable, not-applicable -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>map.tif</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>08fed559e0040799fb2d245affc06c9bbac0297b508cbdd11d89076e21d2e8fc</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>404fcc95586787da6a0d78541626420e</messageDigest>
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
    <originalName>map.tif</originalName>
    <originalName>harbour map.tif</originalName>
  </object>

  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>map</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>6f1bbabf7c50d76ba6599679e0ce2426eed220b1941bcbc5d01536894d316fd9</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>3ee5c8de0438b85a9fcf8a67533a4c1e</messageDigest>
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

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>map-ingest</eventIdentifierValue>
    </eventIdentifier>
    <eventType>ingestion</eventType>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>map-room</linkingAgentIdentifierValue>
      <linkingAgentRole>executing program</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>map.tif</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>map-room</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Harbour Archive</agentName>
    <agentType>organization</agentType>
  </agent>
</premis>
