<!-- An unused unit is left out. An empty mandatory one is only reported as mandatory. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: warning empty-unit originalName a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <originalName/>
  </object>
  <!-- expect: warning empty-unit storageMedium b -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <storage>
      <contentLocation>
        <contentLocationType>URI</contentLocationType>
        <contentLocationValue>file:b</contentLocationValue>
      </contentLocation>
      <storageMedium/>
    </storage>
  </object>
  <!-- expect: violation mandatory preservationLevelValue c -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>c</objectIdentifierValue>
    </objectIdentifier>
    <preservationLevel>
      <preservationLevelValue/>
      <preservationLevelRole>intention</preservationLevelRole>
    </preservationLevel>
  </object>
  <!-- expect: warning empty-unit creatingApplication d -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>d</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
      <creatingApplication/>
    </objectCharacteristics>
  </object>
</premis>
