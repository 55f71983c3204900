<?xml version="1.0" encoding="UTF-8"?>
<!-- METS 1 with PREMIS 3.0. A film: one AVI file with a video and an audio bitstream, migrated twice. The virus
     check and the format identification name no object: only the ADMID of the file ties them to it. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" OBJID="film">
  <amdSec ID="film">
    <techMD ID="work">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="intellectualEntity" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film</objectIdentifierValue>
            </objectIdentifier>
            <originalName>Welcome to the Harbour (1998)</originalName>
            <relationship>
              <relationshipType>structural</relationshipType>
              <relationshipSubType>is represented by</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film-original</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film-copies</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <techMD ID="original">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="representation" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film-original</objectIdentifierValue>
            </objectIdentifier>
            <originalName>As deposited</originalName>
            <relationship>
              <relationshipType>structural</relationshipType>
              <relationshipSubType>includes</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film.avi</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <techMD ID="copies">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="representation" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film-copies</objectIdentifierValue>
            </objectIdentifier>
            <originalName>Preservation and access copies</originalName>
            <relationship>
              <relationshipType>structural</relationshipType>
              <relationshipSubType>includes</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film.mkv</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film.mp4</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <rightsMD ID="license">
      <mdWrap MDTYPE="PREMIS:RIGHTS">
        <xmlData>
          <rights xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <rightsStatement>
              <rightsStatementIdentifier>
                <rightsStatementIdentifierType>local</rightsStatementIdentifierType>
                <rightsStatementIdentifierValue>film-license</rightsStatementIdentifierValue>
              </rightsStatementIdentifier>
              <rightsBasis>license</rightsBasis>
              <licenseInformation>
                <licenseTerms>The Trust keeps the copyright. The Archive may preserve the film, and show it until the end of 2027.</licenseTerms>
              </licenseInformation>
              <rightsGranted>
                <act>replicate</act>
                <restriction>Allow</restriction>
                <termOfGrant>
                  <startDate>2021-04-01</startDate>
                  <endDate>OPEN</endDate>
                </termOfGrant>
              </rightsGranted>
              <rightsGranted>
                <act>migrate</act>
                <restriction>Allow</restriction>
                <termOfGrant>
                  <startDate>2021-04-01</startDate>
                  <endDate>OPEN</endDate>
                </termOfGrant>
              </rightsGranted>
              <rightsGranted>
                <act>disseminate</act>
                <restriction>Only in the reading room</restriction>
                <termOfGrant>
                  <startDate>2021-04-01</startDate>
                  <endDate>2027-12-31</endDate>
                </termOfGrant>
              </rightsGranted>
              <linkingObjectIdentifier>
                <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
                <linkingObjectIdentifierValue>film</linkingObjectIdentifierValue>
              </linkingObjectIdentifier>
              <linkingAgentIdentifier>
                <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
                <linkingAgentIdentifierValue>harbour-trust</linkingAgentIdentifierValue>
                <linkingAgentRole>grantor</linkingAgentRole>
              </linkingAgentIdentifier>
            </rightsStatement>
          </rights>
        </xmlData>
      </mdWrap>
    </rightsMD>
  </amdSec>

  <amdSec ID="avi">
    <techMD ID="avi-object">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film.avi</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>02a326eaa26ed799d2df0a6838dfca99b4decc7cca51a16f6c1b5c3b7da9c610</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>042a6ffeba7fce45f0e0ae62cc8a0037</messageDigest>
              </fixity>
              <size>2275200512</size>
              <format>
                <formatDesignation>
                  <formatName>AVI</formatName>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>fmt/5</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <originalName>WELCOME.AVI</originalName>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/film/film.avi</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///offsite/film/film.avi</contentLocationValue>
              </contentLocation>
              <storageMedium>magnetic tape</storageMedium>
            </storage>
            <relationship>
              <relationshipType>structural</relationshipType>
              <relationshipSubType>includes</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film-video</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film-audio</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <techMD ID="film-video">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="bitstream" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film-video</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>808c1fb589b59c4689c958dcd9b491deca1216437c978a97c518143272a89a38</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>30d10035e30b3e6dd359718b5c100fdd</messageDigest>
              </fixity>
              <size>2160000000</size>
              <format>
                <formatDesignation>
                  <formatName>DV video</formatName>
                </formatDesignation>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>byte offset</contentLocationType>
                <contentLocationValue>2056</contentLocationValue>
              </contentLocation>
            </storage>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <techMD ID="film-audio">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="bitstream" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film-audio</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>9ec50ea4b95702a384d8654077f9ea286391a719bd3f56e579955fc6b47448d2</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>7282673918a33ff000f698058d15a5eb</messageDigest>
              </fixity>
              <size>115200000</size>
              <format>
                <formatDesignation>
                  <formatName>Linear PCM audio</formatName>
                </formatDesignation>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>byte offset</contentLocationType>
                <contentLocationValue>146064</contentLocationValue>
              </contentLocation>
            </storage>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <digiprovMD ID="avi-virus">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>film-virus-check</eventIdentifierValue>
            </eventIdentifier>
            <eventType>virus check</eventType>
            <eventDateTime>2021-04-12T09:02:00Z</eventDateTime>
            <eventOutcomeInformation>
              <eventOutcome>Pass</eventOutcome>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>clamav-0.103</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </digiprovMD>
    <digiprovMD ID="avi-format">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>film-identification</eventIdentifierValue>
            </eventIdentifier>
            <eventType>format identification</eventType>
            <eventDateTime>2021-04-12T09:03:00Z</eventDateTime>
            <eventOutcomeInformation>
              <eventOutcome>success</eventOutcome>
              <eventOutcomeDetail>
                <eventOutcomeDetailNote>fmt/5</eventOutcomeDetailNote>
              </eventOutcomeDetail>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>siegfried-1.9.1</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </digiprovMD>
    <digiprovMD ID="avi-ingest">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>film-ingest</eventIdentifierValue>
            </eventIdentifier>
            <eventType>ingestion</eventType>
            <eventDateTime>2021-04-12T09:10:00Z</eventDateTime>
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
              <linkingObjectIdentifierValue>film-original</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>film.avi</linkingObjectIdentifierValue>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </digiprovMD>
  </amdSec>

  <amdSec ID="mkv">
    <techMD ID="mkv-object">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film.mkv</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>40fd30980570a5f4e145752506ac8f2a8aecd6211bb2e5ae572d7e5a37e14156</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>2b3631acc0f15a9891067e512957b174</messageDigest>
              </fixity>
              <size>3904118220</size>
              <format>
                <formatDesignation>
                  <formatName>Matroska</formatName>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>fmt/569</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///vault/film/film.mkv</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>file:///offsite/film/film.mkv</contentLocationValue>
              </contentLocation>
              <storageMedium>magnetic tape</storageMedium>
            </storage>
            <relationship>
              <relationshipType>derivation</relationshipType>
              <relationshipSubType>has source</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film.avi</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedEventIdentifier>
                <relatedEventIdentifierType>local</relatedEventIdentifierType>
                <relatedEventIdentifierValue>film-normalization</relatedEventIdentifierValue>
              </relatedEventIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <digiprovMD ID="mkv-made">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>film-normalization</eventIdentifierValue>
            </eventIdentifier>
            <eventType>normalization</eventType>
            <eventDateTime>2021-04-12T10:40:00Z</eventDateTime>
            <eventDetailInformation>
              <eventDetail>FFV1 video and FLAC audio, without loss.</eventDetail>
            </eventDetailInformation>
            <eventOutcomeInformation>
              <eventOutcome>success</eventOutcome>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>ffmpeg-4.4</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>film.avi</linkingObjectIdentifierValue>
              <linkingObjectRole>source</linkingObjectRole>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>film.mkv</linkingObjectIdentifierValue>
              <linkingObjectRole>outcome</linkingObjectRole>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </digiprovMD>
  </amdSec>

  <amdSec ID="mp4">
    <techMD ID="mp4-object">
      <mdWrap MDTYPE="PREMIS:OBJECT">
        <xmlData>
          <object xmlns="http://www.loc.gov/premis/v3" xsi:type="file" version="3.0">
            <objectIdentifier>
              <objectIdentifierType>local</objectIdentifierType>
              <objectIdentifierValue>film.mp4</objectIdentifierValue>
            </objectIdentifier>
            <objectCharacteristics>
              <compositionLevel>0</compositionLevel>
              <fixity>
                <messageDigestAlgorithm>SHA-256</messageDigestAlgorithm>
                <messageDigest>1c326b17c21153c34443bebcf9d895939c854fc516ee8715b29eef36bfb627a3</messageDigest>
              </fixity>
              <fixity>
                <messageDigestAlgorithm>MD5</messageDigestAlgorithm>
                <messageDigest>9ac99f903b4824936ffe25ae129cacb2</messageDigest>
              </fixity>
              <size>187433902</size>
              <format>
                <formatDesignation>
                  <formatName>MPEG-4</formatName>
                </formatDesignation>
                <formatRegistry>
                  <formatRegistryName>PRONOM</formatRegistryName>
                  <formatRegistryKey>fmt/199</formatRegistryKey>
                </formatRegistry>
              </format>
            </objectCharacteristics>
            <storage>
              <contentLocation>
                <contentLocationType>URI</contentLocationType>
                <contentLocationValue>https://archive.example.org/files/film.mp4</contentLocationValue>
              </contentLocation>
              <storageMedium>hard disk</storageMedium>
            </storage>
            <relationship>
              <relationshipType>derivation</relationshipType>
              <relationshipSubType>has source</relationshipSubType>
              <relatedObjectIdentifier>
                <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
                <relatedObjectIdentifierValue>film.mkv</relatedObjectIdentifierValue>
              </relatedObjectIdentifier>
              <relatedEventIdentifier>
                <relatedEventIdentifierType>local</relatedEventIdentifierType>
                <relatedEventIdentifierValue>film-migration</relatedEventIdentifierValue>
              </relatedEventIdentifier>
            </relationship>
          </object>
        </xmlData>
      </mdWrap>
    </techMD>
    <digiprovMD ID="mp4-made">
      <mdWrap MDTYPE="PREMIS:EVENT">
        <xmlData>
          <event xmlns="http://www.loc.gov/premis/v3" version="3.0">
            <eventIdentifier>
              <eventIdentifierType>local</eventIdentifierType>
              <eventIdentifierValue>film-migration</eventIdentifierValue>
            </eventIdentifier>
            <eventType>migration</eventType>
            <eventDateTime>2023-01-17T11:15:00Z</eventDateTime>
            <eventDetailInformation>
              <eventDetail>H.264 copy for the reading room.</eventDetail>
            </eventDetailInformation>
            <eventOutcomeInformation>
              <eventOutcome>success</eventOutcome>
            </eventOutcomeInformation>
            <linkingAgentIdentifier>
              <linkingAgentIdentifierType>local</linkingAgentIdentifierType>
              <linkingAgentIdentifierValue>ffmpeg-4.4</linkingAgentIdentifierValue>
              <linkingAgentRole>executing program</linkingAgentRole>
            </linkingAgentIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>film.mkv</linkingObjectIdentifierValue>
              <linkingObjectRole>source</linkingObjectRole>
            </linkingObjectIdentifier>
            <linkingObjectIdentifier>
              <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
              <linkingObjectIdentifierValue>film.mp4</linkingObjectIdentifierValue>
              <linkingObjectRole>outcome</linkingObjectRole>
            </linkingObjectIdentifier>
          </event>
        </xmlData>
      </mdWrap>
    </digiprovMD>
  </amdSec>

  <fileSec>
    <fileGrp USE="original">
      <file ID="file-avi" ADMID="avi">
        <FLocat LOCTYPE="URL" xlink:href="objects/film.avi"/>
      </file>
    </fileGrp>
    <fileGrp USE="preservation">
      <file ID="file-mkv" ADMID="mkv">
        <FLocat LOCTYPE="URL" xlink:href="objects/film.mkv"/>
      </file>
    </fileGrp>
    <fileGrp USE="access">
      <file ID="file-mp4" ADMID="mp4">
        <FLocat LOCTYPE="URL" xlink:href="objects/film.mp4"/>
      </file>
    </fileGrp>
  </fileSec>

  <structMap>
    <div LABEL="Welcome to the Harbour">
      <fptr FILEID="file-avi"/>
      <fptr FILEID="file-mkv"/>
      <fptr FILEID="file-mp4"/>
    </div>
  </structMap>
</mets>
