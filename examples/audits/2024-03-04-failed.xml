<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 3.0, one event. The vault copy of page 2 no longer matches its digest. -->
<event xmlns="http://www.loc.gov/premis/v3" version="3.0">
  <eventIdentifier>
    <eventIdentifierType>local</eventIdentifierType>
    <eventIdentifierValue>check-2024-03-04</eventIdentifierValue>
  </eventIdentifier>
  <eventType>fixity check</eventType>
  <eventDateTime>2024-03-04T02:00:00Z</eventDateTime>
  <eventOutcomeInformation>
    <eventOutcome>fail</eventOutcome>
    <eventOutcomeDetail>
      <eventOutcomeDetailNote>The SHA-256 of the vault copy differs from the one on record.</eventOutcomeDetailNote>
    </eventOutcomeDetail>
  </eventOutcomeInformation>
  <linkingAgentIdentifier>
    <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
    <linkingAgentIdentifierValue>fixity-service</linkingAgentIdentifierValue>
    <linkingAgentRole>executing program</linkingAgentRole>
  </linkingAgentIdentifier>
  <linkingObjectIdentifier>
    <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
    <linkingObjectIdentifierValue>page-2.tif</linkingObjectIdentifierValue>
  </linkingObjectIdentifier>
</event>
