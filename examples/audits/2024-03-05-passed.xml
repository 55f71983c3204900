<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 3.0, one event. The restored page 2 matches its digest again. -->
<event xmlns="http://www.loc.gov/premis/v3" version="3.0">
  <eventIdentifier>
    <eventIdentifierType>local</eventIdentifierType>
    <eventIdentifierValue>check-2024-03-05</eventIdentifierValue>
  </eventIdentifier>
  <eventType>fixity check</eventType>
  <eventDateTime>2024-03-05T10:45:00Z</eventDateTime>
  <eventOutcomeInformation>
    <eventOutcome>success</eventOutcome>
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
