<!-- Containers that need one of several units. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book</objectIdentifierValue>
    </objectIdentifier>
  </object>
  <!-- expect: violation at-least-one significantProperties a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <significantProperties>
      <significantPropertiesType>page count</significantPropertiesType>
    </significantProperties>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>extension</objectIdentifierValue>
    </objectIdentifier>
    <significantProperties>
      <significantPropertiesExtension>
        <note xmlns="urn:example:house">text</note>
      </significantPropertiesExtension>
    </significantProperties>
  </object>
  <!-- expect: violation at-least-one format b -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>b</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatNote>a picture</formatNote></format>
    </objectCharacteristics>
  </object>
  <!-- expect: violation at-least-one storage c -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>c</objectIdentifierValue>
    </objectIdentifier>
    <storage/>
  </object>
  <!-- expect: violation at-least-one eventOutcomeInformation d -->
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>d</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
    <eventOutcomeInformation/>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
  <!-- expect: violation at-least-one eventOutcomeDetail e -->
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>e</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
      <eventOutcomeDetail/>
    </eventOutcomeInformation>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
  <!-- expect: violation at-least-one rights null -->
  <rights/>
  <rights><rightsExtension><note xmlns="urn:example:house">text</note></rightsExtension></rights>
</premis>
