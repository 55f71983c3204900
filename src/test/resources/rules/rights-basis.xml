<!-- The public domain and fair use are not bases. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
  </object>
  <!-- expect: warning rights-basis rightsBasis a -->
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>a</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>Public domain</rightsBasis>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
  <!-- expect: warning rights-basis rightsBasis b -->
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>b</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>合理使用</rightsBasis>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
</premis>
