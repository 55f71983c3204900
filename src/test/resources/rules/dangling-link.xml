<!-- A linked event must exist. An object may be held elsewhere. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: violation dangling-link linkingEventIdentifier a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <linkingEventIdentifier>
      <linkingEventIdentifierType>local</linkingEventIdentifierType>
      <linkingEventIdentifierValue>lost</linkingEventIdentifierValue>
    </linkingEventIdentifier>
  </object>
  <!-- expect: warning dangling-link relatedObjectIdentifier b -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has sibling</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>elsewhere</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>
</premis>
