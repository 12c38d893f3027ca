/** The two styles that need no file. They describe a work alike, and differ in how they cite it. */

const WHOLE_WORKS = 'book report thesis motion_picture software dataset periodical';

const MACROS = `
  <macro name="creators">
    <names variable="author">
      <name and="text" name-as-sort-order="first" delimiter-precedes-last="after-inverted-name"/>
      <label form="short" prefix=", "/>
      <substitute><names variable="editor"/><names variable="translator"/><text macro="title"/></substitute>
    </names>
  </macro>
  <macro name="short-creators">
    <names variable="author">
      <name form="short" and="text"/>
      <substitute><names variable="editor"/><names variable="translator"/><text macro="title"/></substitute>
    </names>
  </macro>
  <macro name="year">
    <choose>
      <if variable="issued"><date variable="issued"><date-part name="year"/></date></if>
      <else-if variable="status"><text variable="status"/></else-if>
      <else><text term="no date" form="short"/></else>
    </choose>
  </macro>
  <macro name="title">
    <choose>
      <if type="${WHOLE_WORKS}" match="any"><text variable="title" text-case="title" font-style="italic"/></if>
      <else><text variable="title" text-case="title" quotes="true"/></else>
    </choose>
  </macro>
  <macro name="helpers">
    <names variable="editor translator" delimiter=", "><label form="verb" suffix=" "/><name and="text"/></names>
  </macro>
  <macro name="edition">
    <choose>
      <if is-numeric="edition">
        <group delimiter=" "><number variable="edition" form="ordinal"/><text term="edition" form="short"/></group>
      </if>
      <else><text variable="edition"/></else>
    </choose>
  </macro>
  <macro name="parts">
    <group delimiter=", ">
      <text macro="edition"/>
      <group delimiter=" "><text term="version"/><text variable="version"/></group>
      <group delimiter=" "><text term="volume" form="short"/><text variable="volume"/></group>
      <group delimiter=" "><text term="issue" form="short"/><text variable="issue"/></group>
      <group delimiter=" "><text term="chapter" form="short"/><text variable="chapter-number"/></group>
      <text variable="page"/>
    </group>
  </macro>
  <macro name="container">
    <choose>
      <if type="article-journal article-magazine article-newspaper review" match="any">
        <group delimiter=": ">
          <group delimiter=" ">
            <text variable="container-title" font-style="italic"/>
            <text variable="volume"/>
            <text variable="issue" prefix="(" suffix=")"/>
          </group>
          <text variable="page"/>
        </group>
      </if>
      <else-if variable="container-title">
        <group delimiter=", ">
          <group delimiter=" ">
            <choose>
              <if type="chapter paper-conference entry-encyclopedia entry-dictionary" match="any">
                <text term="in" text-case="capitalize-first"/>
              </if>
            </choose>
            <text variable="container-title" text-case="title" font-style="italic"/>
          </group>
          <text macro="helpers"/>
          <text macro="parts"/>
        </group>
      </else-if>
      <else>
        <group delimiter=", ">
          <names variable="editor translator" delimiter=". ">
            <label form="verb" suffix=" " text-case="capitalize-first"/><name and="text"/>
          </names>
          <text macro="parts"/>
        </group>
      </else>
    </choose>
  </macro>
  <macro name="publication">
    <group delimiter=". ">
      <group delimiter=" "><text variable="collection-title" text-case="title"/><text variable="collection-number"/></group>
      <group delimiter=" "><text variable="genre" text-case="capitalize-first"/><text variable="number"/></group>
      <choose>
        <if variable="container-title" match="none"><text variable="event-title"/></if>
      </choose>
      <choose>
        <if type="article-journal" variable="container-title" match="all"/>
        <else><group delimiter=": "><text variable="publisher-place"/><text variable="publisher"/></group></else>
      </choose>
    </group>
  </macro>
  <macro name="address">
    <choose>
      <if variable="DOI"><text variable="DOI" prefix="https://doi.org/"/></if>
      <else><text variable="URL"/></else>
    </choose>
  </macro>
  <macro name="locator">
    <group delimiter=" "><label variable="locator" form="short"/><text variable="locator"/></group>
  </macro>`;

const style = (body: string): string =>
  `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"
    demote-non-dropping-particle="never"><info><id>pincite</id></info>${MACROS}${body}</style>`;

export const AUTHOR_DATE = style(`
  <citation et-al-min="3" et-al-use-first="1" collapse="year" after-collapse-delimiter="; "
    disambiguate-add-year-suffix="true" disambiguate-add-givenname="true"
    givenname-disambiguation-rule="by-cite">
    <layout prefix="(" suffix=")" delimiter="; ">
      <group delimiter=", ">
        <group delimiter=" "><text macro="short-creators"/><text macro="year"/></group>
        <text macro="locator"/>
      </group>
    </layout>
  </citation>
  <bibliography et-al-min="11" et-al-use-first="7">
    <sort><key macro="creators"/><key variable="issued"/><key variable="title"/></sort>
    <layout suffix=".">
      <group delimiter=". ">
        <text macro="creators"/><text macro="year"/><text macro="title"/>
        <text macro="container"/><text macro="publication"/><text macro="address"/>
      </group>
    </layout>
  </bibliography>`);

const NUMERIC = style(`
  <citation collapse="citation-number">
    <sort><key variable="citation-number"/></sort>
    <layout prefix="[" suffix="]" delimiter=", ">
      <group delimiter=", "><text variable="citation-number"/><text macro="locator"/></group>
    </layout>
  </citation>
  <bibliography et-al-min="11" et-al-use-first="7">
    <layout suffix=".">
      <text variable="citation-number" prefix="[" suffix="] "/>
      <group delimiter=". ">
        <text macro="creators"/><text macro="title"/><text macro="container"/>
        <group delimiter=", "><text macro="publication"/><text macro="year"/></group>
        <text macro="address"/>
      </group>
    </layout>
  </bibliography>`);

export const BUILT_IN = new Map([
  ['author-date', AUTHOR_DATE],
  ['numeric', NUMERIC],
]);
