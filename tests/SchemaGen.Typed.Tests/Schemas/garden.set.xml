<set xmlns="urn:schemagen" class="Gardening.Garden" none="NONE -">
  <key of="plant" is="code"/>
  <key of="soils/soil" is="."/>
  <key of="bed" is="@name"/>
  <key of="phrase" is="@tag"/>
  <reference from="plant/companion" to="plant"/>
  <reference from="plant/soil" to="soil"/>
  <reference from="row/sown" to="plant"/>
  <reference from="bed/@edge" to="plant bed"/>
  <reference from="bed/@sign" to="phrase"/>
  <reference from="phrase/@about" to="plant"/>
</set>
