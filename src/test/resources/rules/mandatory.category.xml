<!-- Without a category, what holds for all categories is still checked, and nothing else. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: violation mandatory objectCategory a -->
  <object>
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <originalName>a.tif</originalName>
  </object>
  <!-- expect: violation mandatory objectCategory b -->
  <!-- expect: violation mandatory format b -->
  <object>
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics><compositionLevel>0</compositionLevel></objectCharacteristics>
  </object>
</premis>
