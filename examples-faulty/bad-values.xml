<?xml version="1.0" encoding="UTF-8"?>
<!-- The SHA-256 is as short as an MD5, the MD5 is that of an empty file, the size is not a number, the date may
     be in January or in February, and the grant ends before it starts.
     Rules: digest-form, empty-digest, bad-value, end-before-start -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>chart.tif</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>75306078a0a0b5483d050a9056fb7899</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>d41d8cd98f00b204e9800998ecf8427e</messageDigest>
      </fixity>
      <size>12 MB</size>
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
      <eventIdentifierValue>chart-ingest</eventIdentifierValue>
    </eventIdentifier>
    <eventType>ingestion</eventType>
    <eventDateTime>01/02/2011</eventDateTime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>chart-room</linkingAgentIdentifierValue>
      <linkingAgentRole>executing program</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>chart.tif</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>chart-room</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Harbour Archive</agentName>
    <agentType>organization</agentType>
  </agent>

  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>chart-license</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>license</rightsBasis>
      <licenseInformation>
        <licenseTerms>May be shown for five years.</licenseTerms>
      </licenseInformation>
      <rightsGranted>
        <act>disseminate</act>
        <termOfGrant>
          <startDate>2025-01-01</startDate>
          <endDate>2020-01-01</endDate>
        </termOfGrant>
      </rightsGranted>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>chart.tif</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
</premis>
