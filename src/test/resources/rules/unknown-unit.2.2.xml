<!-- What the schemas of 2.1 to 2.3 add to the dictionary passes. -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.2">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format>
        <formatDesignation><formatName>TIFF</formatName></formatDesignation>
        <formatNote>tiled</formatNote>
      </format>
      <mdSec>
        <mdWrap MDTYPE="OTHER"><xmlData><note xmlns="urn:example:house">text</note></xmlData></mdWrap>
      </mdSec>
    </objectCharacteristics>
  </object>
  <!-- expect: violation unknown-unit agentVersion a -->
  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>a</agentIdentifierValue>
    </agentIdentifier>
    <agentVersion>2</agentVersion>
  </agent>
  <rights>
    <rightsStatement>
      <rightsStatementIdentifier>
        <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
        <rightsStatementIdentifierValue>licence</rightsStatementIdentifierValue>
      </rightsStatementIdentifier>
      <rightsBasis>license</rightsBasis>
      <licenseInformation>
        <licenseIdentifier>
          <licenseIdentifierType>local</licenseIdentifierType>
          <licenseIdentifierValue>L-1</licenseIdentifierValue>
        </licenseIdentifier>
      </licenseInformation>
      <linkingObjectIdentifier>
        <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
        <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
      </linkingObjectIdentifier>
    </rightsStatement>
  </rights>
</premis>
