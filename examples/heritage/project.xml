<?xml version="1.0" encoding="UTF-8"?>
<records>
  <agentEntity type="团体机构">
    <agentIdentifier>yx-museum</agentIdentifier>
    <agentTitle type="规范名称">云溪博物馆</agentTitle>
    <agentType>文物保管机构</agentType>
    <registratedDate>2024-01-08</registratedDate>
    <agentLocation><agentEmail>yx-museum@example.org</agentEmail></agentLocation>
  </agentEntity>
  <agentEntity type="团体机构">
    <agentIdentifier>yx-studio</agentIdentifier>
    <agentTitle type="规范名称">云溪博物馆影像室</agentTitle>
    <agentType>数字化采集机构</agentType>
    <registratedDate>2024-01-08</registratedDate>
    <agentLocation><agentEmail>yx-studio@example.org</agentEmail></agentLocation>
    <agentRelations type="ParentAgent" entity="机构实体">yx-museum</agentRelations>
  </agentEntity>
  <functionEntity>
    <functionIdentifier>yx-capture</functionIdentifier>
    <functionTitle type="规范名称">青铜器影像采集</functionTitle>
    <functionAdmin type="团体机构" role="项目负责">云溪博物馆信息部</functionAdmin>
    <functionType>数字化采集</functionType>
    <functionDate type="执行日期">2024-03-12</functionDate>
    <functionDate type="完成日期">2024-03-14</functionDate>
    <functionRegulation>yx-capture-rules</functionRegulation>
    <functionTechnology><system>藏品影像管理系统</system><equipment>中画幅相机</equipment></functionTechnology>
    <functionRelations type="承担" entity="机构实体">yx-studio</functionRelations>
    <functionRelations type="生成" entity="资源实体">ding-photos</functionRelations>
    <functionRelations type="生成" entity="资源实体">ding-front.tif</functionRelations>
    <functionRelations type="生成" entity="资源实体">ding-inscription.tif</functionRelations>
    <functionRelations type="生成" entity="资源实体">hu-findspot.tif</functionRelations>
  </functionEntity>
  <functionEntity>
    <functionIdentifier>yx-web-copies</functionIdentifier>
    <functionTitle type="规范名称">网络版影像制作</functionTitle>
    <functionAdmin type="团体机构" role="项目负责">云溪博物馆信息部</functionAdmin>
    <functionType>图像加工</functionType>
    <functionDate type="执行日期">2024-04-01</functionDate>
    <functionDate type="完成日期">2024-04-02</functionDate>
    <functionRegulation>yx-release-rules</functionRegulation>
    <functionTechnology><system>藏品影像管理系统</system><equipment>图形工作站</equipment></functionTechnology>
    <functionRelations type="承担" entity="机构实体">yx-studio</functionRelations>
    <functionRelations type="生成" entity="资源实体">ding-front.jpg</functionRelations>
  </functionEntity>
  <regulationEntity>
    <regulationTitle type="名称">云溪市馆藏文物影像采集规程</regulationTitle>
    <regulationIdentifier>yx-capture-rules</regulationIdentifier>
    <regulationLevel>市级</regulationLevel>
    <regulationAdmin>云溪市文物局</regulationAdmin>
    <regulationDate type="开始施行">2023-07-01</regulationDate>
  </regulationEntity>
  <regulationEntity>
    <regulationTitle type="名称">云溪市文物影像发布办法</regulationTitle>
    <regulationIdentifier>yx-release-rules</regulationIdentifier>
    <regulationLevel>市级</regulationLevel>
    <regulationAdmin>云溪市文物局</regulationAdmin>
    <regulationDate type="开始施行">2023-07-01</regulationDate>
  </regulationEntity>
</records>
