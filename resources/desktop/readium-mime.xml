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
