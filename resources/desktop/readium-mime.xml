<?xml version="1.0" encoding="UTF-8"?>
<!-- The types of ours that shared-mime-info lacks. A test holds this against the table of types. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/webpub+zip">
    <comment>Readium Web Publication</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.webpub"/>
  </mime-type>
  <mime-type type="application/webpub+json">
    <comment>Readium Web Publication</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/audiobook+zip">
    <comment>Readium Audiobook</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.audiobook"/>
  </mime-type>
  <mime-type type="application/audiobook+json">
    <comment>Readium Audiobook</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/divina+zip">
    <comment>Digital Visual Narratives</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.divina"/>
  </mime-type>
  <mime-type type="application/divina+json">
    <comment>Digital Visual Narratives</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/audiobook+lcp">
    <comment>LCP Protected Audiobook</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.lcpa"/>
  </mime-type>
  <mime-type type="application/pdf+lcp">
    <comment>LCP Protected PDF</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.lcpdf"/>
  </mime-type>
  <mime-type type="application/lpf+zip">
    <comment>Lightweight Packaging Format</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.lpf"/>
  </mime-type>
  <mime-type type="application/x.readium.zab+zip">
    <comment>Zipped Audio Book</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.zab"/>
  </mime-type>
  <mime-type type="application/x.readium.w3c.wpub+json">
    <comment>Web Publication</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/x-ibooks+zip">
    <comment>Apple iBooks</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.ibooks"/>
  </mime-type>
  <mime-type type="application/x-kfx-ebook">
    <comment>Kindle KFX</comment>
    <glob pattern="*.kfx" weight="60"/>
    <glob pattern="*.azw8" weight="60"/>
    <magic>
      <match type="string" value="\352DRMION\356" offset="0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-mobipocket-ebook-mop">
    <comment>Kindle Print Replica</comment>
    <sub-class-of type="application/x-mobipocket-ebook"/>
    <glob pattern="*.azw4"/>
  </mime-type>
  <mime-type type="application/x-topaz-ebook">
    <comment>Kindle Topaz</comment>
    <glob pattern="*.tpz"/>
    <glob pattern="*.azw1"/>
    <magic>
      <match type="string" value="TPZ0" offset="0"/>
    </magic>
  </mime-type>
  <mime-type type="application/ereader">
    <comment>eReader</comment>
    <sub-class-of type="application/vnd.palm"/>
    <glob pattern="*.pdb"/>
    <magic>
      <match type="string" value="PNRdPPrs" offset="60"/>
      <match type="string" value="PNPdPPrs" offset="60"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-ms-reader">
    <comment>Microsoft Reader</comment>
    <glob pattern="*.lit"/>
    <magic>
      <match type="string" value="ITOLITLS" offset="0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-sony-bbeb">
    <comment>Sony BBeB</comment>
    <glob pattern="*.lrf"/>
    <magic>
      <match type="string" value="L\000R\000F\000\000\000" offset="0"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-htmlz">
    <comment>HTMLZ</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.htmlz"/>
  </mime-type>
  <mime-type type="application/x-txtz">
    <comment>TXTZ</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.txtz"/>
  </mime-type>
  <mime-type type="application/x-pmlz">
    <comment>PMLZ</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.pmlz"/>
  </mime-type>
  <mime-type type="application/daisy+zip">
    <comment>DAISY</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.daisy.zip"/>
    <glob pattern="*.daisy"/>
  </mime-type>
  <mime-type type="application/opds+json">
    <comment>OPDS 2 catalogue</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/opds-publication+json">
    <comment>OPDS 2 publication</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/opds-authentication+json">
    <comment>OPDS authentication</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/vnd.adobe.adept+xml">
    <comment>Adobe Content Server Message</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.acsm"/>
    <root-XML namespaceURI="http://ns.adobe.com/adept" localName="fulfillmentToken"/>
  </mime-type>
  <mime-type type="application/vnd.readium.lcp.license.v1.0+json">
    <comment>LCP License</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.lcpl"/>
  </mime-type>
  <mime-type type="application/vnd.readium.license.status.v1.0+json">
    <comment>LCP status document</comment>
    <sub-class-of type="application/json"/>
  </mime-type>
  <mime-type type="application/x-dtbncx+xml">
    <comment>NCX</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.ncx"/>
  </mime-type>
</mime-info>
