<!-- An ISBN names a publication, not one file of it. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <!-- expect: violation class-identifier objectIdentifierType 9780000000002 -->
  <object xsi:type="file">
    <objectIdentifier>
      <objectIdentifierType>ISBN</objectIdentifierType>
      <objectIdentifierValue>9780000000002</objectIdentifierValue>
    </objectIdentifier>
    <objectCharacteristics>
      <compositionLevel>0</compositionLevel>
      <format><formatDesignation><formatName>TIFF</formatName></formatDesignation></format>
    </objectCharacteristics>
  </object>
  <object xsi:type="intellectualEntity">
    <objectIdentifier>
      <objectIdentifierType>ISBN</objectIdentifierType>
      <objectIdentifierValue>9780000000019</objectIdentifierValue>
    </objectIdentifier>
  </object>
</premis>
