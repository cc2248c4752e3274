<?xml version="1.0" encoding="utf-8"?>
<set xmlns="urn:schemagen" class="Rail.Railway">
  <key of="station" is="@code"/>
  <key of="train" is="@number"/>
  <reference from="call/@at" to="station"/>
  <reference from="train/meets" to="train"/>
</set>
