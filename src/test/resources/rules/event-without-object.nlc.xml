<!-- This standard only recommends the link. -->
<!-- profile: nlc -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.1">
  <!-- expect: warning event-without-object linkingObjectIdentifier a -->
  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>a</eventIdentifierValue>
    </eventIdentifier>
    <eventType>migration</eventType>
    <eventDateTime>2020-04-01</eventDateTime>
  </event>
</premis>
