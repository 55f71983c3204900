<?xml version="1.0" encoding="UTF-8"?>
<records>
  <rightsStatementEntity>
    <rightsStatementIdentifier>yx-image-rights</rightsStatementIdentifier>
    <copyrightInformation>
      <copyrightStatus>受版权保护</copyrightStatus>
      <copyrightJurisdiction>CN</copyrightJurisdiction>
      <copyrightStatusDeterminationDate>2024-03-20</copyrightStatusDeterminationDate>
    </copyrightInformation>
    <rightsGranted>
      <act>传播</act>
      <restriction>须注明云溪博物馆</restriction>
      <timeOfGrant>2024-04-01/2034-03-31</timeOfGrant>
    </rightsGranted>
    <linkingObjectIdentifier>ding-front.jpg</linkingObjectIdentifier>
    <linkingAgentIdentifier>yx-museum</linkingAgentIdentifier>
  </rightsStatementEntity>
  <accessEntity>
    <accessIdentifier>yx-open</accessIdentifier>
    <securityLevel>公开</securityLevel>
    <permissions>浏览</permissions>
    <accessDate type="生效日期">2024-03-01</accessDate>
  </accessEntity>
  <accessEntity>
    <accessIdentifier>yx-until-published</accessIdentifier>
    <securityLevel>内部</securityLevel>
    <caveat>铭文尚未发表</caveat>
    <permissions>馆内研究</permissions>
    <accessDate type="生效日期">2024-03-01</accessDate>
    <accessDate type="到期日期">2025-12-31</accessDate>
  </accessEntity>
  <accessEntity>
    <accessIdentifier>yx-secret</accessIdentifier>
    <securityLevel>秘密</securityLevel>
    <caveat>含遗址位置</caveat>
    <permissions>经批准查阅</permissions>
    <accessDate type="生效日期">2024-03-01</accessDate>
  </accessEntity>
</records>
