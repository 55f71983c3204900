<!-- A root is stated by a representation, and is a file. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
  </object>
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>index</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation has-root relationshipSubType by-file -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>by-file</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has root</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>index</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>
  <!-- expect: violation has-root relationshipSubType to-representation -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>to-representation</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has root</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>book</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>site</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has root</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>index</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>
  <!-- expect: warning dangling-link relatedObjectIdentifier outside -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>outside</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has root</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>elsewhere</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>
</premis>
