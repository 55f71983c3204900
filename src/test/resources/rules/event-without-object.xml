<!-- The link may be on either side. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
    <linkingEventIdentifier>
      <linkingEventIdentifierType>local</linkingEventIdentifierType>
      <linkingEventIdentifierValue>by-object</linkingEventIdentifierValue>
    </linkingEventIdentifier>
  </object>
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>by-object</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
  </event>
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>by-event</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
  <!-- expect: violation event-without-object linkingObjectIdentifier a -->
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>a</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
  </event>
</premis>
