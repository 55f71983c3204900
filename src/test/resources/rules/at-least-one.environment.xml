<!-- A characteristic and a purpose alone describe no environment. -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.2">
  <!-- expect: violation at-least-one environment a -->
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>a</objectIdentifierValue>
    </objectIdentifier>
    <environment>
      <environmentCharacteristic>minimum</environmentCharacteristic>
      <environmentPurpose>render</environmentPurpose>
    </environment>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>note</objectIdentifierValue>
    </objectIdentifier>
    <environment><environmentNote>Any viewer</environmentNote></environment>
  </object>
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>md-sec</objectIdentifierValue>
    </objectIdentifier>
    <environment>
      <mdSec>
        <mdWrap MDTYPE="OTHER"><xmlData><note xmlns="urn:example:house">text</note></xmlData></mdWrap>
      </mdSec>
    </environment>
  </object>
</premis>
