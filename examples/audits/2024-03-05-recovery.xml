<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 3.0, one event. Page 2 is restored from tape. The bytes are the same as at ingest, so there is no new
     object. -->
<event xmlns="http://www.loc.gov/premis/v3" version="3.0">
  <eventIdentifier>
    <eventIdentifierType>local</eventIdentifierType>
    <eventIdentifierValue>recovery-2024-03-05</eventIdentifierValue>
  </eventIdentifier>
  <eventType>recovery</eventType>
  <eventDateTime>2024-03-05T10:30:00Z</eventDateTime>
  <eventDetailInformation>
    <eventDetail>The vault copy was replaced with the offsite copy.</eventDetail>
  </eventDetailInformation>
  <eventOutcomeInformation>
    <eventOutcome>success</eventOutcome>
  </eventOutcomeInformation>
  <linkingAgentIdentifier>
    <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
    <linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue>
    <linkingAgentRole>implementer</linkingAgentRole>
  </linkingAgentIdentifier>
  <linkingAgentIdentifier>
    <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
    <linkingAgentIdentifierValue>duty-archivist</linkingAgentIdentifierValue>
    <linkingAgentRole>authorizer</linkingAgentRole>
  </linkingAgentIdentifier>
  <linkingObjectIdentifier>
    <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
    <linkingObjectIdentifierValue>page-2.tif</linkingObjectIdentifierValue>
  </linkingObjectIdentifier>
</event>
