<!-- Cuts one class out of the schedule, with the people it refers to inside it. The transform starts at that class. -->
<xsl:stylesheet xmlns:xsl="http://www.w3.org/TR/WD-xsl">
  <xsl:template match="class">
    <class>
      <xsl:apply-templates select="@code | @title | @units"/>
      <teachers><xsl:apply-templates select="id(@taughtBy)"/></teachers>
      <students><xsl:apply-templates select="id(@attendedBy)"/></students>
    </class>
  </xsl:template>

  <xsl:template match="teacher">
    <teacher><xsl:apply-templates select="@*"/></teacher>
  </xsl:template>

  <xsl:template match="student">
    <student><xsl:apply-templates select="@*"/></student>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy/></xsl:template>
</xsl:stylesheet>
