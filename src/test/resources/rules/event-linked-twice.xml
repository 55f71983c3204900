<!-- An event that relates objects is named in the relationship. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
  </object>
  <!-- expect: info event-linked-twice linkingEventIdentifier a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>derivation</relationshipType>
      <relationshipSubType>has source</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>book</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
      <relatedEventIdentifier>
        <relatedEventIdentifierType>local</relatedEventIdentifierType>
        <relatedEventIdentifierValue>made</relatedEventIdentifierValue>
      </relatedEventIdentifier>
    </relationship>
    <linkingEventIdentifier>
      <linkingEventIdentifierType>local</linkingEventIdentifierType>
      <linkingEventIdentifierValue>made</linkingEventIdentifierValue>
    </linkingEventIdentifier>
    <linkingEventIdentifier>
      <linkingEventIdentifierType>local</linkingEventIdentifierType>
      <linkingEventIdentifierValue>checked</linkingEventIdentifierValue>
    </linkingEventIdentifier>
  </object>
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>made</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>checked</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
</premis>
