<?xml version="1.0" encoding="UTF-8"?>
<!-- METS 2 with PREMIS 3.0. A deposit under embargo, with the usual worries: an obsolete format, an encrypted
     file, a duplicate of report.pdf, and a file that has no digest and that nobody could identify. -->
<mets xmlns="http://www.loc.gov/METS/v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" OBJID="deposit">
  <mdSec>
    <md ID="deposit" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="representation" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>deposit</objectIdentifierValue>
            </objectIdentifier>
            <originalName>Papers of the Pilots' Guild</originalName>
            <relationship>
              <relationshipType>structural</relationshipType>
              <relationshipSubType>includes</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>letter.wpd</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>letter.odt</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>letter.pdf</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>members.csv.gpg</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>report-copy.pdf</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>soundings.dat</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="letter" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>letter.wpd</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>041702b96ddb8721b23dc035ef64db91e1745a687c7b0ab96b4d0472027a6faa</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>5610af62e22dd761dbcdbec0c84067f3</messageDigest>
              </fixity>
              <size>18944</size>
              <format>
                <formatDesignation>
                  <formatName>WordPerfect</formatName>
                  <formatVersion>5.1</formatVersion>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>x-fmt/394</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <originalName>LETTER.WP5</originalName>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/letter.wpd</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <relationship>
              <relationshipType>dependency</relationshipType>
              <relationshipSubType>requires</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>wordperfect-5.1</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedEnvironmentPurpose>render</relatedEnvironmentPurpose>
              <relatedEnvironmentCharacteristic>known to work</relatedEnvironmentCharacteristic>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="letter-odt" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>letter.odt</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>4c69dc1b0ba673f43c687c94cbdbe1c022ce88306964f2842dd02a615df59c23</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>48bb878323ab04ce2495defa13e07821</messageDigest>
              </fixity>
              <size>24310</size>
              <format>
                <formatDesignation>
                  <formatName>OpenDocument Text</formatName>
                  <formatVersion>1.2</formatVersion>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>fmt/291</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/letter.odt</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <relationship>
              <relationshipType>derivation</relationshipType>
              <relationshipSubType>has source</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>letter.wpd</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedEventIdentifier>
                <relatedEventIdentifierType>local</relatedEventIdentifierType>
                <relatedEventIdentifierValue>letter-normalization</relatedEventIdentifierValue>
              </relatedEventIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="letter-pdf" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>letter.pdf</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>8aea20762f4663c52330e4b5f349637e8c525da9dcc21fb880ceb80c18a8a2cc</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>857b74e136768c2983662b0392ba1ac6</messageDigest>
              </fixity>
              <size>61207</size>
              <format>
                <formatDesignation>
                  <formatName>PDF/A</formatName>
                  <formatVersion>2b</formatVersion>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>fmt/477</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/letter.pdf</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <relationship>
              <relationshipType>derivation</relationshipType>
              <relationshipSubType>has source</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>letter.odt</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedEventIdentifier>
                <relatedEventIdentifierType>local</relatedEventIdentifierType>
                <relatedEventIdentifierValue>letter-migration</relatedEventIdentifierValue>
              </relatedEventIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="members" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>members.csv.gpg</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>8586ad923280e6ad2948d28e544e6551ab323fe27e0eba5a7dd384353b29e8fe</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>f33573f2262c5cb2a1f616f0fad9b0ce</messageDigest>
              </fixity>
              <size>90412</size>
              <format>
                <formatDesignation>
                  <formatName>CSV</formatName>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>x-fmt/18</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <objectCharacteristics>
              <compositionLevel>1</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>a13610b4555a10fd5ac3a8f1660653d7ad7d66bcca738f4caa97fa64ee20d72d</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>47042acb9bd205a6bdecad3db4681135</messageDigest>
              </fixity>
              <size>31877</size>
              <format>
                <formatDesignation>
                  <formatName>OpenPGP message</formatName>
                </formatDesignation>
              </format>
              <inhibitors>
                <inhibitorType>PGP</inhibitorType>
                <inhibitorTarget>all content</inhibitorTarget>
              </inhibitors>
            </objectCharacteristics>
            <originalName>members.csv.gpg</originalName>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/members.csv.gpg</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="report" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>report-copy.pdf</objectIdentifierValue>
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
            <originalName>Trust report (our copy).pdf</originalName>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/report-copy.pdf</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="soundings" USE="TECHNICAL">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>soundings.dat</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <size>733184</size>
              <format>
                <formatDesignation>
                  <formatName>unknown</formatName>
                </formatDesignation>
              </format>
            </objectCharacteristics>
            <originalName>SOUNDING.DAT</originalName>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/deposit/soundings.dat</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
          </object>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="deposit-ingest" USE="PROVENANCE">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>deposit-ingest</eventIdentifierValue>
            </eventIdentifier>
            <eventType>ingestion</eventType>
            <eventDateTime>2023-10-02T13:00:00+01:00</eventDateTime>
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
              <linkingObjectIdentifierValue>deposit</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>letter.wpd</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>members.csv.gpg</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>report-copy.pdf</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>soundings.dat</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="soundings-identification" USE="PROVENANCE">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>soundings-identification</eventIdentifierValue>
            </eventIdentifier>
            <eventType>format identification</eventType>
            <eventDateTime>2023-10-02T13:06:00+01:00</eventDateTime>
            <eventOutcomeInformation>
              <eventOutcome>fail</eventOutcome>
              <eventOutcomeDetail>
                <eventOutcomeDetailNote>No signature matched.</eventOutcomeDetailNote>
              </eventOutcomeDetail>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>siegfried-1.9.1</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>soundings.dat</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="letter-normalization" USE="PROVENANCE">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>letter-normalization</eventIdentifierValue>
            </eventIdentifier>
            <eventType>normalization</eventType>
            <eventDateTime>2023-10-02T13:20:00+01:00</eventDateTime>
            <eventOutcomeInformation>
              <eventOutcome>success</eventOutcome>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>libreoffice-7.3</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>letter.wpd</linkingObjectIdentifierValue>
              <linkingObjectRole>source</linkingObjectRole>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>letter.odt</linkingObjectIdentifierValue>
              <linkingObjectRole>outcome</linkingObjectRole>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="letter-migration" USE="PROVENANCE">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>letter-migration</eventIdentifierValue>
            </eventIdentifier>
            <eventType>migration</eventType>
            <eventDateTime>2025-02-11T16:05:00Z</eventDateTime>
            <eventOutcomeInformation>
              <eventOutcome>success</eventOutcome>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>libreoffice-7.3</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>duty-archivist</linkingAgentIdentifierValue>
              <linkingAgentRole>authorizer</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>letter.odt</linkingObjectIdentifierValue>
              <linkingObjectRole>source</linkingObjectRole>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>letter.pdf</linkingObjectIdentifierValue>
              <linkingObjectRole>outcome</linkingObjectRole>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </md>
    <md ID="agreement" USE="RIGHTS">
      <mdWrap MDTYPE="PREMIS:RIGHTS">
        <xmlData>
          <rights xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <rightsStatement>
              <rightsStatementIdentifier>
                <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
                <rightsStatementIdentifierValue>deposit-embargo</rightsStatementIdentifierValue>
              </rightsStatementIdentifier>
              <rightsBasis>other</rightsBasis>
              <otherRightsInformation>
                <otherRightsBasis>donor agreement</otherRightsBasis>
                <otherRightsNote>The papers name living members of the Guild.</otherRightsNote>
              </otherRightsInformation>
              <rightsGranted>
                <act>replicate</act>
                <termOfGrant>
                  <startDate>2023-10-02</startDate>
                  <endDate>OPEN</endDate>
                </termOfGrant>
              </rightsGranted>
              <rightsGranted>
                <act>migrate</act>
                <termOfGrant>
                  <startDate>2023-10-02</startDate>
                  <endDate>OPEN</endDate>
                </termOfGrant>
              </rightsGranted>
              <rightsGranted>
                <act>disseminate</act>
                <restriction>Closed to readers</restriction>
                <termOfRestriction>
                  <startDate>2023-10-02</startDate>
                  <endDate>2039-12-31</endDate>
                </termOfRestriction>
              </rightsGranted>
              <rightsGranted>
                <act>disseminate</act>
                <termOfGrant>
                  <startDate>2040-01-01</startDate>
                  <endDate>OPEN</endDate>
                </termOfGrant>
              </rightsGranted>
              <linkingObjectIdentifier>
                <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
                <linkingObjectIdentifierValue>deposit</linkingObjectIdentifierValue>
              </linkingObjectIdentifier>
              <linkingAgentIdentifier>
                <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
                <linkingAgentIdentifierValue>pilots-guild</linkingAgentIdentifierValue>
                <linkingAgentRole>grantor</linkingAgentRole>
              </linkingAgentIdentifier>
            </rightsStatement>
          </rights>
        </xmlData>
      </mdWrap>
    </md>
  </mdSec>

  <fileSec>
    <file ID="file-letter" MDID="letter">
      <FLocat LOCTYPE="URL" LOCREF="objects/letter.wpd"/>
    </file>
    <file ID="file-letter-odt" MDID="letter-odt">
      <FLocat LOCTYPE="URL" LOCREF="objects/letter.odt"/>
    </file>
    <file ID="file-letter-pdf" MDID="letter-pdf">
      <FLocat LOCTYPE="URL" LOCREF="objects/letter.pdf"/>
    </file>
    <file ID="file-members" MDID="members">
      <FLocat LOCTYPE="URL" LOCREF="objects/members.csv.gpg"/>
    </file>
    <file ID="file-report" MDID="report">
      <FLocat LOCTYPE="URL" LOCREF="objects/report-copy.pdf"/>
    </file>
    <file ID="file-soundings" MDID="soundings">
      <FLocat LOCTYPE="URL" LOCREF="objects/soundings.dat"/>
    </file>
  </fileSec>

  <structSec>
    <structMap>
      <div LABEL="Papers of the Pilots' Guild">
        <fptr FILEID="file-letter"/>
        <fptr FILEID="file-letter-odt"/>
        <fptr FILEID="file-letter-pdf"/>
        <fptr FILEID="file-members"/>
        <fptr FILEID="file-report"/>
        <fptr FILEID="file-soundings"/>
      </div>
    </structMap>
  </structSec>
</mets>
