<?xml version="1.0" encoding="UTF-8"?>
<!-- PREMIS 3.0. The agents of the Saltmarsh Harbour Archive, which the other files link to, and two environments. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="intellectualEntity">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>wordperfect-5.1</objectIdentifierValue>
    </objectIdentifier>
    <environmentFunction>
      <environmentFunctionType>software</environmentFunctionType>
      <environmentFunctionLevel>1</environmentFunctionLevel>
    </environmentFunction>
    <environmentFunction>
      <environmentFunctionType>software application</environmentFunctionType>
      <environmentFunctionLevel>2</environmentFunctionLevel>
    </environmentFunction>
    <environmentDesignation>
      <environmentName>WordPerfect</environmentName>
      <environmentVersion>5.1</environmentVersion>
    </environmentDesignation>
    <relationship>
      <relationshipType>dependency</relationshipType>
      <relationshipSubType>requires</relationshipSubType>
      <relatedObjectIdentifier>
        <relatedObjectIdentifierType>local</relatedObjectIdentifierType>
        <relatedObjectIdentifierValue>ms-dos-6.22</relatedObjectIdentifierValue>
      </relatedObjectIdentifier>
    </relationship>
  </object>

  <object xsi:type="intellectualEntity">
    <objectIdentifier>
      <objectIdentifierType>local</objectIdentifierType>
      <objectIdentifierValue>ms-dos-6.22</objectIdentifierValue>
    </objectIdentifier>
    <environmentFunction>
      <environmentFunctionType>software</environmentFunctionType>
      <environmentFunctionLevel>1</environmentFunctionLevel>
    </environmentFunction>
    <environmentFunction>
      <environmentFunctionType>operating system</environmentFunctionType>
      <environmentFunctionLevel>2</environmentFunctionLevel>
    </environmentFunction>
    <environmentDesignation>
      <environmentName>MS-DOS</environmentName>
      <environmentVersion>6.22</environmentVersion>
    </environmentDesignation>
  </object>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>archive</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Harbour Archive</agentName>
    <agentType>organization</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>imaging-studio</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Imaging Studio</agentName>
    <agentType>organization</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>harbour-trust</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Harbour Trust</agentName>
    <agentType>organization</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>pilots-guild</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Saltmarsh Pilots' Guild</agentName>
    <agentType>organization</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>duty-archivist</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Duty archivist</agentName>
    <agentType>person</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>scanner</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Overhead book scanner</agentName>
    <agentType>hardware</agentType>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>tesseract-3.04</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Tesseract</agentName>
    <agentType>software</agentType>
    <agentVersion>3.04</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>openjpeg-2.3.0</agentIdentifierValue>
    </agentIdentifier>
    <agentName>OpenJPEG</agentName>
    <agentType>software</agentType>
    <agentVersion>2.3.0</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>openjpeg-2.5.0</agentIdentifierValue>
    </agentIdentifier>
    <agentName>OpenJPEG</agentName>
    <agentType>software</agentType>
    <agentVersion>2.5.0</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>img2pdf-0.4.0</agentIdentifierValue>
    </agentIdentifier>
    <agentName>img2pdf</agentName>
    <agentType>software</agentType>
    <agentVersion>0.4.0</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>ghostscript-10.02</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Ghostscript</agentName>
    <agentType>software</agentType>
    <agentVersion>10.02</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>ffmpeg-4.4</agentIdentifierValue>
    </agentIdentifier>
    <agentName>FFmpeg</agentName>
    <agentType>software</agentType>
    <agentVersion>4.4</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>libreoffice-7.3</agentIdentifierValue>
    </agentIdentifier>
    <agentName>LibreOffice</agentName>
    <agentType>software</agentType>
    <agentVersion>7.3</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>xsltproc-1.1.28</agentIdentifierValue>
    </agentIdentifier>
    <agentName>xsltproc</agentName>
    <agentType>software</agentType>
    <agentVersion>1.1.28</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>gzip-1.3.12</agentIdentifierValue>
    </agentIdentifier>
    <agentName>gzip</agentName>
    <agentType>software</agentType>
    <agentVersion>1.3.12</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>jhove-1.11</agentIdentifierValue>
    </agentIdentifier>
    <agentName>JHOVE</agentName>
    <agentType>software</agentType>
    <agentVersion>1.11</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>jhove-1.28</agentIdentifierValue>
    </agentIdentifier>
    <agentName>JHOVE</agentName>
    <agentType>software</agentType>
    <agentVersion>1.28</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>siegfried-1.9.1</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Siegfried</agentName>
    <agentType>software</agentType>
    <agentVersion>1.9.1</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>clamav-0.103</agentIdentifierValue>
    </agentIdentifier>
    <agentName>ClamAV</agentName>
    <agentType>software</agentType>
    <agentVersion>0.103</agentVersion>
  </agent>

  <agent>
    <agentIdentifier>
      <agentIdentifierType>local</agentIdentifierType>
      <agentIdentifierValue>fixity-service</agentIdentifierValue>
    </agentIdentifier>
    <agentName>Fixity service</agentName>
    <agentType>software</agentType>
    <agentVersion>2.0</agentVersion>
  </agent>
</premis>
