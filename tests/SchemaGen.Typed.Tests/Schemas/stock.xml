<xml xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882'
	xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882'
	xmlns:rs='urn:schemas-microsoft-com:rowset'
	xmlns:z='#RowsetSchema'>
<s:Schema id='RowsetSchema'>
	<s:ElementType name='row' content='eltOnly' rs:updatable='true'>
		<s:attribute type='Bin'/>
		<s:AttributeType name='Bin' rs:number='1'>
			<s:datatype dt:type='int' dt:maxLength='4' rs:maybenull='false'/>
		</s:AttributeType>
		<s:AttributeType name='c1' rs:name='Unit Price' rs:number='2' rs:nullable='true'>
			<s:datatype dt:type='i8' rs:dbtype='currency' dt:maxLength='8'/>
		</s:AttributeType>
		<s:AttributeType name='Label' rs:number='3' rs:nullable='true'>
			<s:datatype dt:type='string' dt:maxLength='8'/>
		</s:AttributeType>
		<s:AttributeType name='Fragile' rs:number='4'>
			<s:datatype dt:type='boolean' dt:maxLength='2'/>
		</s:AttributeType>
		<s:AttributeType name='Key' rs:number='5' rs:nullable='true'>
			<s:datatype dt:type='uuid' dt:maxLength='16'/>
		</s:AttributeType>
		<s:ElementType name='counts' content='eltOnly' rs:relation='010000000100000000000000'>
			<s:AttributeType name='On' rs:number='1'>
				<s:datatype dt:type='dateTime' rs:dbtype='timestamp' dt:maxLength='16'/>
			</s:AttributeType>
			<s:extends type='rs:rowbase'/>
		</s:ElementType>
		<s:extends type='rs:rowbase'/>
	</s:ElementType>
</s:Schema>
<rs:data>
	<z:row Bin='120034' c1='9.5' Label='bolts' Fragile='False' Key='{8AC68D3D-8A09-4403-8860-D0E494BBE894}'>
		<counts On='2003-04-05T06:07:08'/>
	</z:row>
	<z:row Bin='2' Fragile='True'/>
	<rs:update>
		<rs:original>
			<z:row Bin='3' c1='1' Label='nuts'/>
		</rs:original>
		<z:row c1='2' rs:forcenull='Label'/>
	</rs:update>
	<rs:insert>
		<z:row Bin='4'/>
	</rs:insert>
	<rs:delete>
		<z:row Bin='5'/>
	</rs:delete>
</rs:data>
</xml>
