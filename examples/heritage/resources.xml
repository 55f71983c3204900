<?xml version="1.0" encoding="UTF-8"?>
<records>
  <resourceEntity type="集合">
    <classification>铜器</classification>
    <identifier type="标识符">yx-bronzes</identifier>
    <title type="正题名">云溪博物馆青铜器数字资源</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-03-01</date>
    <language type="ISO639-2">chi</language>
    <accesses>yx-open</accesses>
  </resourceEntity>
  <resourceEntity type="复合文件">
    <classification>铜器</classification>
    <identifier type="标识符">ding-photos</identifier>
    <title type="正题名">兽面纹鼎影像</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-03-12</date>
    <language type="ISO639-2">chi</language>
    <format>
      <mediaFormat>image/tiff</mediaFormat><dataFormat>TIFF 6.0</dataFormat><size>240 MB</size>
      <software>图像查看器</software><isKnown>是</isKnown>
    </format>
    <source type="文物核心元数据">YX-0001</source>
    <rights>yx-image-rights</rights>
    <relations type="ParentCollection" entity="资源实体">yx-bronzes</relations>
    <relations type="HasPart" entity="资源实体">ding-front.tif</relations>
    <relations type="HasPart" entity="资源实体">ding-inscription.tif</relations>
    <accesses>yx-open</accesses>
  </resourceEntity>
  <resourceEntity type="单一文件">
    <classification>铜器</classification>
    <identifier type="标识符">ding-front.tif</identifier>
    <title type="正题名">兽面纹鼎正面</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-03-12</date>
    <language type="ISO639-2">chi</language>
    <format>
      <mediaFormat>image/tiff</mediaFormat><dataFormat>TIFF 6.0</dataFormat><size>120 MB</size>
      <software>图像查看器</software><isKnown>是</isKnown>
    </format>
    <source type="文物核心元数据">YX-0001</source>
    <accesses>yx-open</accesses>
  </resourceEntity>
  <resourceEntity type="单一文件">
    <classification>铜器</classification>
    <identifier type="标识符">ding-inscription.tif</identifier>
    <title type="正题名">兽面纹鼎铭文</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-03-12</date>
    <language type="ISO639-2">chi</language>
    <format>
      <mediaFormat>image/tiff</mediaFormat><dataFormat>TIFF 6.0</dataFormat><size>120 MB</size>
      <software>图像查看器</software><isKnown>是</isKnown>
    </format>
    <source type="文物核心元数据">YX-0001</source>
    <accesses>yx-until-published</accesses>
  </resourceEntity>
  <resourceEntity type="单一文件">
    <classification>铜器</classification>
    <identifier type="标识符">ding-front.jpg</identifier>
    <title type="正题名">兽面纹鼎正面（网络版）</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-04-02</date>
    <language type="ISO639-2">chi</language>
    <format>
      <mediaFormat>image/jpeg</mediaFormat><dataFormat>JPEG</dataFormat><size>2 MB</size>
      <software>浏览器</software><isKnown>是</isKnown>
    </format>
    <relations type="IsVersionOf" entity="资源实体">ding-front.tif</relations>
    <relations type="ParentCollection" entity="资源实体">yx-bronzes</relations>
    <accesses>yx-open</accesses>
  </resourceEntity>
  <resourceEntity type="单一文件">
    <classification>铜器</classification>
    <identifier type="标识符">hu-findspot.tif</identifier>
    <title type="正题名">蟠螭纹壶及出土位置图</title>
    <creator type="团体机构" role="数字化">云溪博物馆</creator>
    <date type="创建日期">2024-03-14</date>
    <language type="ISO639-2">chi</language>
    <format>
      <mediaFormat>image/tiff</mediaFormat><dataFormat>TIFF 6.0</dataFormat><size>120 MB</size>
      <software>图像查看器</software><isKnown>是</isKnown>
    </format>
    <source type="文物核心元数据">YX-0002</source>
    <relations type="ParentCollection" entity="资源实体">yx-bronzes</relations>
    <accesses>yx-secret</accesses>
  </resourceEntity>
</records>
