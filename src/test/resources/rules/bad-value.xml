<!-- Numbers and country codes. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
  </object>
  <!-- expect: violation bad-value size a -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <size>12 MB</size>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation bad-value size b -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <size>-1</size>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation bad-value compositionLevel c -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>c</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>base</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <!-- expect: warning bad-value relatedObjectSequence d -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>d</objectIdentifierValue>
    </objectIdentifier>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>has sibling</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>book</relatedObjectIdentifierValue>
        <relatedObjectSequence>first</relatedObjectSequence>
      </relatedObjectIdentifier>
    </relationship>
  </object>
  <!-- expect: warning bad-value copyrightJurisdiction e -->
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>e</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>copyright</rightsBasis>
      <copyrightInformation>
        <copyrightStatus>copyrighted</copyrightStatus>
        <copyrightJurisdiction>Japan</copyrightJurisdiction>
      </copyrightInformation>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
  <!-- expect: warning bad-value copyrightJurisdiction f -->
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>f</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>copyright</rightsBasis>
      <copyrightInformation>
        <copyrightStatus>copyrighted</copyrightStatus>
        <copyrightJurisdiction>zz</copyrightJurisdiction>
      </copyrightInformation>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>subdivision</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>copyright</rightsBasis>
      <copyrightInformation>
        <copyrightStatus>copyrighted</copyrightStatus>
        <copyrightJurisdiction>US-CA</copyrightJurisdiction>
      </copyrightInformation>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>alpha-3</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>copyright</rightsBasis>
      <copyrightInformation>
        <copyrightStatus>copyrighted</copyrightStatus>
        <copyrightJurisdiction>CHN</copyrightJurisdiction>
      </copyrightInformation>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
</premis>
