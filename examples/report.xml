<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 2.0. A gzipped PDF is one object with two composition levels. Taking the outer layer off made a second
     object. Neither has been checked since 2012, and no rights are on record. -->
<premis xmlns="info:lc/xmlns/premis-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2.0">
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>report.pdf.gz</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>e9ebddd3e7dc907c9d1445997b8077ed6aa35e4ec5021f17385a44f08d2f04c9</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>fa749f270cd89a77eab5660c24ab726e</messageDigest>
      </fixity>
      <size>500000</size>
      <format>
        <formatDesignation>
          <formatName>PDF</formatName>
          <formatVersion>1.2</formatVersion>
        </formatDesignation>
        <formatRegistry>
          <formatRegistryName>PRONOM</formatRegistryName>
          <formatRegistryKey>fmt/16</formatRegistryKey>
        </formatRegistry>
      </format>
      <creatingApplication>
        <creatingApplicationName>Adobe Acrobat</creatingApplicationName>
        <creatingApplicationVersion>3.0</creatingApplicationVersion>
        <dateCreatedByApplication>1998-04-20</dateCreatedByApplication>
      </creatingApplication>
      <inhibitors>
        <inhibitorType>password protection</inhibitorType>
        <inhibitorTarget>print function</inhibitorTarget>
      </inhibitors>
    </objectCharacteristics>
    <objectCharacteristics>
      <compositionLevel>1</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>89690d339906d6a45ad7b640b6ea95d9001a9606ce4acda42d9e697cc1666b7a</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>013d5ca751d5a39fec963ee17a020ded</messageDigest>
      </fixity>
      <size>324876</size>
      <format>
        <formatDesignation>
          <formatName>GZIP</formatName>
        </formatDesignation>
        <formatRegistry>
          <formatRegistryName>PRONOM</formatRegistryName>
          <formatRegistryKey>x-fmt/266</formatRegistryKey>
        </formatRegistry>
      </format>
    </objectCharacteristics>
    <originalName>annual-report-1997.pdf.gz</originalName>
    <storage>
      <contentLocation>
        <contentLocationType>URI</contentLocationType>
        <contentLocationValue>file:///offsite/report/report.pdf.gz</contentLocationValue>
      </contentLocation>
      <storageMedium>magnetic tape</storageMedium>
    </storage>
    <relationship>
      <relationshipType>derivation</relationshipType>
      <relationshipSubType>is source of</relationshipSubType>
      <relatedObjectIdentification>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>report.pdf</relatedObjectIdentifierValue>
      </relatedObjectIdentification>
      <relatedEventIdentification>
        <relatedEventIdentifierType>local</relatedEventIdentifierType>
        <relatedEventIdentifierValue>report-decompression</relatedEventIdentifierValue>
      </relatedEventIdentification>
    </relationship>
  </object>

  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>report.pdf</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>e9ebddd3e7dc907c9d1445997b8077ed6aa35e4ec5021f17385a44f08d2f04c9</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>fa749f270cd89a77eab5660c24ab726e</messageDigest>
      </fixity>
      <size>500000</size>
      <format>
        <formatDesignation>
          <formatName>PDF</formatName>
          <formatVersion>1.2</formatVersion>
        </formatDesignation>
        <formatRegistry>
          <formatRegistryName>PRONOM</formatRegistryName>
          <formatRegistryKey>fmt/16</formatRegistryKey>
        </formatRegistry>
      </format>
      <creatingApplication>
        <creatingApplicationName>Adobe Acrobat</creatingApplicationName>
        <creatingApplicationVersion>3.0</creatingApplicationVersion>
        <dateCreatedByApplication>1998-04-20</dateCreatedByApplication>
      </creatingApplication>
      <inhibitors>
        <inhibitorType>password protection</inhibitorType>
        <inhibitorTarget>print function</inhibitorTarget>
      </inhibitors>
    </objectCharacteristics>
    <storage>
      <contentLocation>
        <contentLocationType>URI</contentLocationType>
        <contentLocationValue>file:///vault/report/report.pdf</contentLocationValue>
      </contentLocation>
      <storageMedium>hard disk</storageMedium>
    </storage>
    <environment>
      <environmentCharacteristic>known to work</environmentCharacteristic>
      <environmentPurpose>render</environmentPurpose>
      <software>
        <swName>Adobe Acrobat Reader</swName>
        <swVersion>5.0</swVersion>
        <swType>renderer</swType>
      </software>
      <hardware>
        <hwName>Intel Pentium II</hwName>
        <hwType>processor</hwType>
      </hardware>
    </environment>
    <relationship>
      <relationshipType>derivation</relationshipType>
      <relationshipSubType>has source</relationshipSubType>
      <relatedObjectIdentification>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>report.pdf.gz</relatedObjectIdentifierValue>
      </relatedObjectIdentification>
      <relatedEventIdentification>
        <relatedEventIdentifierType>local</relatedEventIdentifierType>
        <relatedEventIdentifierValue>report-decompression</relatedEventIdentifierValue>
      </relatedEventIdentification>
    </relationship>
  </object>

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>report-ingest</eventIdentifierValue>
    </eventIdentifier>
    <eventType>ingestion</eventType>
    <eventDateTime>2009-11-23T12:00:00Z</eventDateTime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue>
      <linkingAgentRole>implementer</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>report.pdf.gz</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>report-decompression</eventIdentifierValue>
    </eventIdentifier>
    <eventType>decompression</eventType>
    <eventDateTime>2009-11-23T12:02:00Z</eventDateTime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>gzip-1.3.12</linkingAgentIdentifierValue>
      <linkingAgentRole>executing program</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>report.pdf.gz</linkingObjectIdentifierValue>
      <linkingObjectRole>source</linkingObjectRole>
    </linkingObjectIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>report.pdf</linkingObjectIdentifierValue>
      <linkingObjectRole>outcome</linkingObjectRole>
    </linkingObjectIdentifier>
  </event>

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>check-2012-05-14</eventIdentifierValue>
    </eventIdentifier>
    <eventType>fixity check</eventType>
    <eventDateTime>2012-05-14T02:00:00Z</eventDateTime>
    <eventOutcomeInformation>
      <eventOutcome>success</eventOutcome>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue>
      <linkingAgentRole>implementer</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>report.pdf.gz</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>report.pdf</linkingObjectIdentifierValue>
    </linkingObjectIdentifier>
  </event>
</premis>
