<?xml version="1.0" encoding="UTF-8"?>
<document xmlns="urn:pincite:document" version="1" form="nested" name="test" xml:lang="en" dir="ltr">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>test</dc:title>
<dc:language>en</dc:language>
</metadata>
<title-page>
<line role="title">test</line>
</title-page>
<body>
<paragraph xml:id="o1">
<ocn>1</ocn>
<text>The range is <formula><tex>h = \frac{a+b}{2}</tex><math xmlns="http://www.w3.org/1998/Math/MathML" display="inline"><mi>h</mi><mo>=</mo><mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></mfrac></math></formula>, as <link ref="o2">Equation 1</link> shows. Then <formula display="true"><tex>E = mc^2</tex><math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mi>E</mi><mo>=</mo><mi>m</mi><msup><mi>c</mi><mn>2</mn></msup></math></formula> follows. He said <phrase xml:lang="fr">bonjour <emphasis>mon</emphasis> ami</phrase> at the <ruby><base>灯</base><reading>とう</reading></ruby>.</text>
</paragraph>
<code xml:id="o2">
<ocn>2</ocn>
<text xml:space="preserve"><formula display="true" number="1"><tex>A = \begin{pmatrix} 1 &amp; 22 \\ 333 &amp; x^2 \end{pmatrix}</tex><math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><mi>A</mi><mo>=</mo><mrow><mo form="prefix" fence="true" stretchy="true">(</mo><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>22</mn></mtd></mtr><mtr><mtd><mn>333</mn></mtd><mtd><msup><mi>x</mi><mn>2</mn></msup></mtd></mtr></mtable><mo form="postfix" fence="true" stretchy="true">)</mo></mrow></math></formula></text>
<anchor name="eq:grid"/>
</code>
<division role="callout" name="warning">
<paragraph xml:id="u1" role="title">
<text>Warning</text>
</paragraph>
<paragraph xml:id="o3">
<ocn>3</ocn>
<text>The harbour dries.<note-call ref="n1" mark="1"/></text>
<note xml:id="n1" mark="1">
<paragraph>
<text>At springs.</text>
</paragraph>
</note>
</paragraph>
</division>
<paragraph xml:id="o4" dir="rtl">
<ocn>4</ocn>
<text>השומר הדליק <literal>lamp.start()</literal> את המנורה!</text>
</paragraph>
<division role="table">
<paragraph xml:id="o5" role="caption">
<ocn>5</ocn>
<text>Heights</text>
</paragraph>
<table xml:id="o6">
<ocn>6</ocn>
<column/>
<column/>
<column/>
<row role="header">
<cell rows="2">Port</cell>
<cell columns="2">Height in metres</cell>
<cell covered="true"/>
</row>
<row role="header">
<cell covered="true"/>
<cell>High</cell>
<cell>Low</cell>
</row>
<row>
<cell role="header">Eastholm</cell>
<cell>4.1</cell>
<cell><blocks>
<paragraph>
<text>It dries at:</text>
</paragraph>
<list style="bullet">
<item>
<paragraph>
<text>the bar</text>
</paragraph>
</item>
<item>
<paragraph>
<text>the quay</text>
</paragraph>
</item>
</list>
</blocks></cell>
</row>
<row>
<cell rows="2" columns="2">Unknown</cell>
<cell covered="true"/>
<cell>1</cell>
</row>
<row>
<cell covered="true"/>
<cell covered="true"/>
<cell>2</cell>
</row>
</table>
</division>
<list style="decimal">
<item label="1.">
<paragraph xml:id="o7">
<ocn>7</ocn>
<text>ladders</text>
</paragraph>
</item>
<item label="2.">
<paragraph xml:id="o8">
<ocn>8</ocn>
<text>dogs</text>
</paragraph>
</item>
<item label="5.">
<paragraph xml:id="o9">
<ocn>9</ocn>
<text>fires</text>
</paragraph>
</item>
</list>
</body>
</document>
