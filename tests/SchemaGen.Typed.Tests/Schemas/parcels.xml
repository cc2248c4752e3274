<Schema name="Schema3" xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes">
  <ElementType name="Parcel" content="mixed" model="open">
    <AttributeType name="Code" dt:type="id"/>
    <attribute type="Code"/>
    <element type="Label"/>
  </ElementType>
  <ElementType name="Label" content="textOnly" model="closed" dt:type="string"/>
</Schema>
<Parcel xmlns="x-schema:#Schema3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" Code="70"><Label xsi:nil="true"/></Parcel>
