<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 3.0. The text of the book: one SGML file, made from all the page images. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="representation">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book-text</objectIdentifierValue>
    </objectIdentifier>
    <originalName>Full text</originalName>
    <relationship>
      <relationshipType>structural</relationshipType>
      <relationshipSubType>includes</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>book.sgml</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>

  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>book.sgml</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <fixity>
        <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
        <messageDigest>77b0d077763780d16785f0dac27e1c1222914da6873e453d10a2c179b225d64b</messageDigest>
      </fixity>
      <fixity>
        <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
        <messageDigest>0a8208030963a0a6b852c111388ee4d3</messageDigest>
      </fixity>
      <size>21430</size>
      <format>
        <formatDesignation>
          <formatName>SGML</formatName>
        </formatDesignation>
        <formatRegistry>
          <formatRegistryName>PRONOM</formatRegistryName>
          <formatRegistryKey>x-fmt/195</formatRegistryKey>
        </formatRegistry>
      </format>
    </objectCharacteristics>
    <storage>
      <contentLocation>
        <contentLocationType>URI</contentLocationType>
        <contentLocationValue>file:///vault/book/book.sgml</contentLocationValue>
      </contentLocation>
      <storageMedium>hard disk</storageMedium>
    </storage>
    <relationship>
      <relationshipType>derivation</relationshipType>
      <relationshipSubType>has source</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>page-1.tif</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>page-2.tif</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>page-3.tif</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
      <relatedEventIdentifier>
        <relatedEventIdentifierType>local</relatedEventIdentifierType>
        <relatedEventIdentifierValue>book-ocr</relatedEventIdentifierValue>
      </relatedEventIdentifier>
    </relationship>
  </object>

  <event>
    <eventIdentifier>
      <eventIdentifierType>local</eventIdentifierType>
      <eventIdentifierValue>book-ocr</eventIdentifierValue>
    </eventIdentifier>
    <eventType>creation</eventType>
    <eventDateTime>2016-05-09T14:20:00Z</eventDateTime>
    <eventDetailInformation>
      <eventDetail>Read by OCR, then corrected and marked up.</eventDetail>
    </eventDetailInformation>
    <eventOutcomeInformation>
      <eventOutcome>warning</eventOutcome>
      <eventOutcomeDetail>
        <eventOutcomeDetailNote>The table on page 3 could not be read and was keyed in.</eventOutcomeDetailNote>
      </eventOutcomeDetail>
    </eventOutcomeInformation>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>tesseract-3.04</linkingAgentIdentifierValue>
      <linkingAgentRole>executing program</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingAgentIdentifier>
      <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
      <linkingAgentIdentifierValue>imaging-studio</linkingAgentIdentifierValue>
      <linkingAgentRole>implementer</linkingAgentRole>
    </linkingAgentIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>page-1.tif</linkingObjectIdentifierValue>
      <linkingObjectRole>source</linkingObjectRole>
    </linkingObjectIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>page-2.tif</linkingObjectIdentifierValue>
      <linkingObjectRole>source</linkingObjectRole>
    </linkingObjectIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>page-3.tif</linkingObjectIdentifierValue>
      <linkingObjectRole>source</linkingObjectRole>
    </linkingObjectIdentifier>
    <linkingObjectIdentifier>
      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
      <linkingObjectIdentifierValue>book.sgml</linkingObjectIdentifierValue>
      <linkingObjectRole>outcome</linkingObjectRole>
    </linkingObjectIdentifier>
  </event>
</premis>
