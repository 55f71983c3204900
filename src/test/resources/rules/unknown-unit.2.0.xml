<!-- Units of later versions. -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.0">
  <!-- expect: violation unknown-unit agentNote a -->
  <!-- expect: violation unknown-unit mdSec a -->
  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>a</agentIdentifierValue>
    </agentIdentifier>
    <agentNote>text</agentNote>
    <mdSec>
      <mdWrap MDTYPE="OTHER"><xmlData><note xmlns="urn:example:house">text</note></xmlData></mdWrap>
    </mdSec>
  </agent>
</premis>
