<?xml version="1.0" encoding="UTF-8"?>
<!-- Two names are misspelt: orginalName, and eventDatetime, which leaves the event without its date.
     Rules: unknown-unit, mandatory -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>poster.tif</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>b2fec97ba5c42ce84883f4f64baecb154964fbd8032ac2a2b5c1e4421055d8d3</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>7095d98bb981cc396d1199ff6d7c1341</messageDigest>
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
    <orginalName>regatta poster.tif</orginalName>
  </object>

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>poster-ingest</eventIdentifierValue>
    </eventIdentifier>
    <eventType>ingestion</eventType>
    <eventDatetime>2024-05-06T10:00:00Z</eventDatetime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>print-room</linkingAgentIdentifierValue>
      <linkingAgentRole>executing program</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>poster.tif</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>print-room</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Harbour Archive</agentName>
    <agentType>organization</agentType>
  </agent>
</premis>
