
<?xml version="1.0" encoding="ISO-8859-1"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles>
  <Style ss:ID="code"><NumberFormat ss:Format="00000"/></Style>
  <Style ss:ID="date"><NumberFormat ss:Format="Short Date"/></Style>
  <Style ss:ID="plain"><NumberFormat ss:Format="Standard"/></Style>
</Styles>
<Worksheet ss:Name="Stays"><Table>
  <Column ss:Index="2" ss:StyleID="code"/>
  <Row>
    <Cell><Data ss:Type="String">Köln</Data><Comment><Data>A comment</Data></Comment></Cell>
    <Cell><Data ss:Type="Number">1067</Data></Cell>
    <Cell ss:Index="4" ss:HRef="https://rentals.example/1"><Data ss:Type="String">View</Data></Cell>
  </Row>
  <Row ss:Index="3">
    <Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">Loft</Data></Cell>
    <Cell ss:StyleID="date"><Data ss:Type="DateTime">2026-05-04T00:00:00.000</Data></Cell>
    <Cell><Data ss:Type="DateTime">1899-12-31T15:30:00.000</Data></Cell>
  </Row>
  <Row>
    <Cell ss:Index="3"><Data ss:Type="Boolean">1</Data></Cell>
    <Cell ss:Formula="=R1C2"/>
    <Cell ss:StyleID="plain"><Data ss:Type="Number">2</Data></Cell>
  </Row>
</Table></Worksheet>
<Worksheet ss:Name="Lists">
  <Table><Row><Cell><Data ss:Type="String">hidden</Data></Cell></Row></Table>
  <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
</Worksheet>
</Workbook>
