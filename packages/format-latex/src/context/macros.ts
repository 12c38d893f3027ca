/** The macros that the body of a ConTeXt document is written in. */

export const MACROS = String.raw`\setupinteraction[state=start,focus=standard,style=,color=darkblue,contrastcolor=darkblue]
\setupwhitespace[medium]
\setuplayout[margin=10mm,margindistance=4mm]
\setupalign[verytolerant,stretch]
% \Passage{o60}{60}: an anchor, and the number in the margin beside this line.
\protected\def\Passage#1#2{\dontleavehmode\strut\pagereference[#1]%
  \inrightmargin{\definedfont[Sans at 8pt]\color[darkgray]{#2}}}
\protected\def\PassageLink#1#2{\goto{#2}[#1]}
\protected\def\WebLink#1#2{\begingroup\let\#\letterhash\let\%\letterpercent\let\&\letterampersand
  \let~\lettertilde\normalexpanded{\endgroup\useURL[address][#1]}\goto{#2}[url(address)]}
\protected\def\NoteMark#1{\high{\tfx#1}}
\protected\def\Note#1#2{\NoteMark{#1}\NoteText{#1}{#2}}
\protected\def\Apart{\kern.01pt\relax}
\protected\def\Wrap{\penalty50\hskip0pt\relax}
\protected\def\NextLine{\dontleavehmode\crlf}
\protected\def\Underlined#1{\underbar{#1}}
\protected\def\Struck#1{\overstrike{#1}}
\protected\def\Picture#1#2{\dontleavehmode\hfil\penalty1000\hfilneg\scale[maxheight=.65\textheight]
  {\externalfigure[#1][width=\ifdim#2>\availablehsize\availablehsize\else#2\fi]}}
\protected\def\Caption#1{\NextLine{\itx#1}}
\def\Centered#1{{\setupalign[middle]\dontleavehmode#1\par}}
\def\FlushRight#1{{\setupalign[flushright]\dontleavehmode#1\par}}
\def\Indented#1#2#3{{\advance\leftskip\dimexpr1.5em*#2\relax
  \dontleavehmode\hskip\dimexpr1.5em*(#1-#2)\relax#3\par}}
\def\MinorHeading#1{{\bf\dontleavehmode#1\par}\nobreak}
% Lists nest to any depth, and stop moving in when the line gets short.
\def\startItems#1{\par\begingroup\ifdim\availablehsize>14em\advance\leftskip#1\relax\fi}
\def\stopItems{\par\endgroup}
\def\Item#1{\par\dontleavehmode\llap{#1\enspace}\ignorespaces}
\def\startInset{\startItems{1.5em}}
\let\stopInset\stopItems
\def\startLines{\startInset\whitespace\setupwhitespace[none]\advance\rightskip0pt plus1fil\relax}
\let\stopLines\stopItems
\def\startCode{\startLines\lefttoright\tt\tfx\frenchspacing\setupalign[nothyphenated]}
\let\stopCode\stopItems
\def\Line#1{{\advance\leftskip2em\dontleavehmode\hskip-2em\strut#1\par}}
\def\IndexEntry#1#2{{\setupwhitespace[none]\rightskip0pt plus1fil\leftskip\dimexpr1em*#1+2em\relax
  \dontleavehmode\hskip-2em#2\par}}
\def\IndexGap{\blank[small]}
\def\startIndex{\par\begingroup}
\let\stopIndex\stopItems
\newdimen\TableWidth
\def\TableRule{\nointerlineskip\dontleavehmode\vrule width\TableWidth height.4pt depth0pt\par}
\def\startRows{\par\begingroup\TableWidth\availablehsize\whitespace\setupwhitespace[none]\TableRule\nobreak}
\def\stopRows{\par\nobreak\TableRule\endgroup}
\def\Row#1{\dontleavehmode#1\hskip0pt minus2pt\par}
\def\Cell#1#2#3{\vtop{\hsize\dimexpr#1\TableWidth-.8em\relax\leftskip0pt
  \if#2l\else\leftskip0pt plus1fil\parfillskip0pt\fi\if#2r\rightskip0pt\else\rightskip0pt plus1fil\fi
  \dontleavehmode\strut#3\strut\par}\kern.7em\relax}
\def\Title#1{\Centered{\bfd\setupinterlinespace#1}\blank}
\def\Subtitle#1{\Centered{\tfb\setupinterlinespace#1}}
\def\Byline#1{\blank\Centered{\tfa#1}}
\def\Imprint#1{\Centered{#1}}`;

/** These are written only for a document that has figures, callouts or the like. */
export const REFINEMENTS = String.raw`\def\FigureCaption#1{\Centered{\tfx#1}}
\def\CalloutRule{\dontleavehmode\color[gray]{\vrule width\availablehsize height.6pt depth0pt}\par}
\def\startCallout{\par\CalloutRule\nobreak\startInset}
\def\stopCallout{\stopInset\nobreak\CalloutRule}
\def\CellLine#1#2#3{\dontleavehmode\hangindent#2em\hskip#1em\relax#3}
\def\NextCellLine{\strut\par}
\protected\def\Ruby#1#2{\ruby{#1}{#2}}`;

export const PAGES = String.raw`\setuplayout[backspace=.16\paperwidth,width=middle,topspace=.06\paperheight,height=middle]
\setuppagenumbering[location={footer,middle}]
\setuphead[part][placehead=yes,number=no,style=\bfd,page=no,before={\blank[3*big]}]
\setuphead[title,subject,subsubject,subsubsubject,subsubsubsubject]
  [incrementnumber=list,align=flushleft]
\setuphead[title][style=\bfc]
\setuphead[subject][style=\bfa]
\setuphead[subsubject,subsubsubject,subsubsubsubject][style=\bf]
\setuplist[part,title,subject,subsubject][alternative=c,headnumber=no,width=0pt,page=no,before=,after=]
% Notes carry their own marks, which are the same in every format.
\setupnote[footnote][textcommand=\gobbleoneargument]
\setupnotation[footnote][numbercommand=\gobbleoneargument,alternative=serried,width=0pt,distance=0pt]
\protected\def\NoteText#1#2{\footnote{\NoteMark{#1}\,#2}}
\def\NewPage{\page}
\def\NewColumn{\page}`;

export const SLIDES = String.raw`\definepapersize[slide][width=240mm,height=135mm]
\setuppapersize[slide]
\setuplayout[backspace=20mm,width=middle,topspace=10mm,header=0pt,footer=8mm,bottomspace=4mm,height=middle]
\setuppagenumbering[location={footer,right},style=\tfxx]
\setupalign[flushleft]
\def\SlideTitle#1{{\bfb\setupinterlinespace\dontleavehmode\color[darkblue]{#1}\par}\blank}
% A slide has no foot, so notes follow their passage.
\protected\def\NoteText#1#2{\par{\tfx\dontleavehmode\NoteMark{#1}\,#2\par}}`;
