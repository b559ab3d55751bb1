<?xml version="1.0" encoding="UTF-8"?>
<!-- A small MARC 21 to UNIMARC stylesheet, with the usual gaps, which docs/batch.md replaces. -->
<xsl:stylesheet version="1.0" exclude-result-prefixes="marc"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:marc="http://www.loc.gov/MARC21/slim"
    xmlns="http://www.loc.gov/MARC21/slim">
  <xsl:output encoding="UTF-8" indent="yes"/>
  <xsl:param name="agency" select="'unknown'"/>

  <xsl:template match="marc:collection">
    <collection><xsl:apply-templates select="marc:record"/></collection>
  </xsl:template>

  <xsl:template match="marc:record">
    <xsl:variable name="fixed" select="marc:controlfield[@tag='008']"/>
    <record>
      <leader><xsl:value-of select="concat('00000', substring(marc:leader, 6, 3), '  2200000   450 ')"/></leader>
      <xsl:copy-of select="marc:controlfield[@tag='001']"/>
      <datafield tag="100" ind1=" " ind2=" ">
        <subfield code="a">
          <xsl:value-of select="concat('20', substring($fixed, 1, 6), 'd', substring($fixed, 8, 4), '    u  y0frey50      ba')"/>
        </subfield>
      </datafield>
      <datafield tag="101" ind1="0" ind2=" ">
        <subfield code="a"><xsl:value-of select="substring($fixed, 36, 3)"/></subfield>
      </datafield>
      <xsl:for-each select="marc:datafield[@tag='245']">
        <datafield tag="200" ind1="1" ind2=" "><xsl:copy-of select="marc:subfield[@code='a']"/></datafield>
      </xsl:for-each>
      <xsl:for-each select="marc:datafield[@tag='504']">
        <datafield tag="320" ind1=" " ind2=" ">
          <subfield code="a"><xsl:value-of select="concat('Bibliography: ', marc:subfield[@code='a'])"/></subfield>
        </datafield>
      </xsl:for-each>
      <xsl:for-each select="marc:datafield[@tag='043']/marc:subfield[@code='a']">
        <datafield tag="660" ind1=" " ind2=" "><xsl:copy-of select="."/></datafield>
      </xsl:for-each>
      <datafield tag="801" ind1=" " ind2="0">
        <subfield code="a">FR</subfield>
        <subfield code="b"><xsl:value-of select="$agency"/></subfield>
      </datafield>
    </record>
  </xsl:template>
</xsl:stylesheet>
