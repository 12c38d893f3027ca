<?xml version="1.0" encoding="UTF-8"?>
<book xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" version="5.0" xml:lang="en" dir="ltr">
<info>
<title>test</title>
</info>
<preface role="opening">
<title>test</title>
<para xml:id="o1">The range is <inlineequation><alt role="tex">h = \frac{a+b}{2}</alt><mml:math xmlns:mml="http://www.w3.org/1998/Math/MathML" display="inline"><mml:mi>h</mml:mi><mml:mo>=</mml:mo><mml:mfrac><mml:mrow><mml:mi>a</mml:mi><mml:mo>+</mml:mo><mml:mi>b</mml:mi></mml:mrow><mml:mn>2</mml:mn></mml:mfrac></mml:math></inlineequation>, as <link linkend="o2">Equation 1</link> shows. Then <informalequation><alt role="tex">E = mc^2</alt><mml:math xmlns:mml="http://www.w3.org/1998/Math/MathML" display="block"><mml:mi>E</mml:mi><mml:mo>=</mml:mo><mml:mi>m</mml:mi><mml:msup><mml:mi>c</mml:mi><mml:mn>2</mml:mn></mml:msup></mml:math></informalequation> follows. He said <phrase xml:lang="fr">bonjour <emphasis>mon</emphasis> ami</phrase> at the <phrase role="ruby">灯<phrase role="rp">(</phrase><phrase role="rt">とう</phrase><phrase role="rp">)</phrase></phrase>.<phrase role="ocn"> [1]</phrase></para>
<informalfigure xml:id="o2" role="formula">
<equation label="1"><alt role="tex">A = \begin{pmatrix} 1 &amp; 22 \\ 333 &amp; x^2 \end{pmatrix}</alt><mml:math xmlns:mml="http://www.w3.org/1998/Math/MathML" display="block"><mml:mi>A</mml:mi><mml:mo>=</mml:mo><mml:mrow><mml:mo form="prefix" fence="true" stretchy="true">(</mml:mo><mml:mtable><mml:mtr><mml:mtd><mml:mn>1</mml:mn></mml:mtd><mml:mtd><mml:mn>22</mml:mn></mml:mtd></mml:mtr><mml:mtr><mml:mtd><mml:mn>333</mml:mn></mml:mtd><mml:mtd><mml:msup><mml:mi>x</mml:mi><mml:mn>2</mml:mn></mml:msup></mml:mtd></mml:mtr></mml:mtable><mml:mo form="postfix" fence="true" stretchy="true">)</mml:mo></mml:mrow></mml:math></equation>
<para role="ocn"><phrase role="ocn"> [2]</phrase></para>
<anchor xml:id="eq-grid"/>
</informalfigure>
<warning>
<title><phrase xml:id="u1">Warning</phrase></title>
<para xml:id="o3">The harbour dries.<footnote xml:id="n1" label="1"><para>At springs.</para></footnote><phrase role="ocn"> [3]</phrase></para>
</warning>
<para xml:id="o4" dir="rtl">השומר הדליק <literal dir="ltr">lamp.start()</literal> את המנורה!<phrase role="ocn"> [4]</phrase></para>
<informalfigure role="table">
<para xml:id="o5" role="caption">Heights<phrase role="ocn"> [5]</phrase></para>
<informalfigure xml:id="o6" role="table">
<informaltable><tgroup cols="3">
<colspec colname="c1" colwidth="1*"/>
<colspec colname="c2" colwidth="1*"/>
<colspec colname="c3" colwidth="1*"/>
<thead>
<row>
<entry morerows="1">Port</entry>
<entry namest="c2" nameend="c3">Height in metres</entry>
</row>
<row>
<entry>High</entry>
<entry>Low</entry>
</row>
</thead>
<tbody>
<row>
<entry role="rowhead">Eastholm</entry>
<entry>4.1</entry>
<entry><para>It dries at:</para><itemizedlist>
<listitem>
<para>the bar</para>
</listitem>
<listitem>
<para>the quay</para>
</listitem>
</itemizedlist></entry>
</row>
<row>
<entry namest="c1" nameend="c2" morerows="1">Unknown</entry>
<entry>1</entry>
</row>
<row>
<entry>2</entry>
</row>
</tbody>
</tgroup></informaltable>
<para role="ocn"><phrase role="ocn"> [6]</phrase></para>
</informalfigure>
</informalfigure>
<orderedlist numeration="arabic">
<listitem>
<para xml:id="o7">ladders<phrase role="ocn"> [7]</phrase></para>
</listitem>
<listitem>
<para xml:id="o8">dogs<phrase role="ocn"> [8]</phrase></para>
</listitem>
<listitem override="5">
<para xml:id="o9">fires<phrase role="ocn"> [9]</phrase></para>
</listitem>
</orderedlist>
</preface>
</book>
