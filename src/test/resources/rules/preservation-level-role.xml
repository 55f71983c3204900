<!-- Each of several levels has a role. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: warning preservation-level-role preservationLevelRole a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <preservationLevel>
      <preservationLevelValue>full</preservationLevelValue>
      <preservationLevelRole>intention</preservationLevelRole>
    </preservationLevel>
    <preservationLevel><preservationLevelValue>bit-level</preservationLevelValue></preservationLevel>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>roles</objectIdentifierValue>
    </objectIdentifier>
    <preservationLevel>
      <preservationLevelValue>full</preservationLevelValue>
      <preservationLevelRole>intention</preservationLevelRole>
    </preservationLevel>
    <preservationLevel>
      <preservationLevelValue>bit-level</preservationLevelValue>
      <preservationLevelRole>capability</preservationLevelRole>
    </preservationLevel>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>alone</objectIdentifierValue>
    </objectIdentifier>
    <preservationLevel><preservationLevelValue>full</preservationLevelValue></preservationLevel>
  </object>
</premis>
