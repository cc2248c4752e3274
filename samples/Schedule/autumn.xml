<?xml version="1.0" encoding="utf-8"?>
<schedule xmlns="x-schema:schedule.xdr">
  <classes>
    <class code="ASTR210" title="Finding Your Way by the Stars" units="3" taughtBy="T1" attendedBy="S4 S1 S6 S3"/>
    <class code="BOTA115" title="Mosses, Ferns &amp; Other Quiet Plants" units="2" taughtBy="T2" attendedBy="S2 S5 S7"/>
    <class code="CART340" title="Maps That Were Wrong" units="4" taughtBy="T3 T1" attendedBy="S6 S3 S8 S1 S5"/>
    <class code="LING101" title="How Alphabets Travel" units="3" taughtBy="T3" attendedBy="S7 S2 S4 S8"/>
    <class code="MUSI050" title="Change Ringing for Beginners" units=".5" taughtBy="T2"/>
  </classes>
  <teachers>
    <teacher id="T1" name="Imogen Achterberg" position="Professor"/>
    <teacher id="T2" name="Tomás Oyelaran" position="Lecturer"/>
    <teacher id="T3" name="Wen Halloran" position="Associate_Professor"/>
  </teachers>
  <students>
    <student id="S1" name="Anouk Ferreira" year="Junior"/>
    <student id="S2" name="Bashir Lindqvist" year="Freshman"/>
    <student id="S3" name="Cleo Nakamura" year="Senior" status="part-time"/>
    <student id="S4" name="Dmitri Okonkwo" year="Sophomore"/>
    <student id="S5" name="Esme Varga" year="Junior"/>
    <student id="S6" name="Farid Whitlock" year="Senior"/>
    <student id="S7" name="Greta Anand" year="Freshman" status="part-time"/>
    <student id="S8" name="Hugo Szabó" year="Sophomore"/>
  </students>
</schedule>
