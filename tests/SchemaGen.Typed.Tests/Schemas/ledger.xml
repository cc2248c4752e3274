<xml xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882'
	xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882'
	xmlns:rs='urn:schemas-microsoft-com:rowset'
	xmlns:z='#RowsetSchema'>
<s:Schema id='RowsetSchema'>
	<s:ElementType name='row' content='eltOnly' rs:updatable='true'>
		<s:AttributeType name='Entry' rs:number='1'><s:datatype dt:type='int' rs:maybenull='false'/></s:AttributeType>
		<s:AttributeType name='c1' rs:name='Paid To' rs:number='2'><s:datatype dt:type='string'/></s:AttributeType>
		<s:AttributeType name='Sum' rs:number='3'>
			<s:datatype dt:type='number' rs:dbtype='numeric' rs:precision='6' rs:scale='2'/>
		</s:AttributeType>
		<s:AttributeType name='At' rs:number='4'><s:datatype dt:type='time'/></s:AttributeType>
		<s:AttributeType name='Batch' rs:number='5'><s:datatype dt:type='uuid'/></s:AttributeType>
		<s:ElementType name='parts' content='eltOnly'>
			<s:AttributeType name='Share' rs:number='1'><s:datatype dt:type='int' rs:maybenull='false'/></s:AttributeType>
			<s:extends type='rs:rowbase'/>
		</s:ElementType>
		<s:extends type='rs:rowbase'/>
	</s:ElementType>
</s:Schema>
<rs:data>
	<z:row Entry='1' Sum='1234567.891'/>
	<rs:delete>
		<z:row Entry='2'/>
	</rs:delete>
	<rs:update>
		<rs:original>
			<z:row Entry='3' c1='baker' Sum='4' At='08:00:00'><parts Share='2'/><parts Share='1'/></z:row>
		</rs:original>
		<z:row Sum='5' rs:forcenull='c1'/>
	</rs:update>
	<rs:insert>
		<z:row Entry='4'/>
		<z:row c1='no entry'/>
	</rs:insert>
</rs:data>
</xml>
