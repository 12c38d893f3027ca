/** The macros that the body of a LaTeX document or of Beamer slides is written in. */

export const PASSAGES = String.raw`% \Passage{o60}{60}: an anchor, and the number in the margin beside this line.
\protected\def\Passage#1#2{\leavevmode\strut\vadjust{\vbox to0pt{\vss\hbox to0pt{%
  \smash{\raise\baselineskip\hbox{\hypertarget{#1}{}}}\hskip\hsize\NumberStyle\hskip1.2em#2\hss}%
  \kern\dp\strutbox}}\nobreak\hskip0pt\relax}
\newcommand\NumberStyle{\normalfont\scriptsize\sffamily\color{black!60}}
\protected\def\PassageLink#1#2{\Linked{\hyperlink{#1}}{#2}}
\protected\def\WebLink#1#2{\Linked{\href{#1}}{#2}}
\def\Linked#1#2{#1{#2}}
\protected\def\NoteMark#1{\textsuperscript{\normalfont#1}}
\long\protected\def\Note#1#2{\NoteMark{#1}\NoteText{#1}{#2}}
\protected\def\Wrap{\nobreak\hskip0pt plus.15em\penalty50\hskip0pt\relax}
\protected\def\NextLine{\leavevmode\unskip\nobreak\hskip\parfillskip\break\null}
\protected\def\Underlined#1{\leavevmode\hbox{\setbox0\hbox{#1}%
  \rlap{\vrule width\wd0 height-.4ex depth.48ex}\box0}}
\protected\def\Struck#1{\leavevmode\hbox{\setbox0\hbox{#1}%
  \rlap{\vrule width\wd0 height.58ex depth-.5ex}\box0}}
% A line may end short before a picture, which would otherwise run off the page.
\protected\def\Picture#1#2{\leavevmode\hfil\penalty1000\hfilneg\includegraphics
  [width=\ifdim#2>\linewidth\linewidth\else#2\fi,height=.65\textheight,keepaspectratio]{#1}}
\protected\def\Caption#1{\NextLine{\small\itshape#1}}`;

export const BLOCKS = String.raw`\setlength\parindent{0pt}
\setlength\parskip{.55\baselineskip plus 2pt}
\setlength\emergencystretch{4em}
\clubpenalty=3000 \widowpenalty=3000
\long\def\Centered#1{{\centering\leavevmode#1\par}}
\long\def\FlushRight#1{{\raggedleft\leavevmode#1\par}}
\long\def\Indented#1#2#3{{\advance\leftskip\dimexpr1.5em*#2\relax
  \leavevmode\hskip\dimexpr1.5em*(#1-#2)\relax#3\par}}
\long\def\MinorHeading#1{{\bfseries\raggedright\leavevmode#1\par}\nobreak}
% Lists nest to any depth, and stop moving in when the line gets short.
\newenvironment{Items}[1]{\list{}{\global\@listdepth\z@ \rightmargin\z@ \labelsep.5em
  \leftmargin\ifdim\linewidth>14em #1\else\z@\fi\relax \labelwidth\dimexpr#1-\labelsep\relax
  \topsep\z@ \partopsep\z@ \itemsep\z@ \parsep.3\baselineskip\ListSide}}{\endlist\global\@listdepth\z@}
\def\ListSide{}
\def\Item#1{\item[{#1}]}
\newenvironment{Inset}{\Items{1.5em}\item\relax}{\endItems}
\newenvironment{Lines}{\Inset\parskip\z@\raggedright}{\endInset}
\newenvironment{Code}{\Lines\rightskip\z@ plus1fil\ttfamily\small\frenchspacing}{\endLines}
\long\def\Line#1{{\advance\leftskip2em\leavevmode\hskip-2em\strut#1\par}}
\def\IndexEntry#1#2{{\parskip\z@\raggedright\leftskip\dimexpr1em*#1+2em\relax
  \leavevmode\hskip-2em#2\par}}
\def\IndexGap{\medskip}
\newlength\CellsWidth
\def\Columns#1{\CellsWidth\dimexpr\linewidth-\tabcolsep*(2*#1-2)\relax}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash\hspace{0pt}}p{#1\CellsWidth}}
\newcolumntype{C}[1]{>{\centering\arraybackslash\hspace{0pt}}p{#1\CellsWidth}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash\hspace{0pt}}p{#1\CellsWidth}}
\renewcommand\arraystretch{1.2}
\def\TableRule#1{\leavevmode\vrule width\linewidth height#1 depth\z@\par}
\newenvironment{Rows}{\par\TableRule{.8pt}\nobreak\parskip\z@\baselineskip\z@\lineskip1pt}
  {\nobreak\TableRule{.8pt}}
\long\def\Row#1#2{\leavevmode{\normalbaselines\begin{tabular}[t]{#1}#2\end{tabular}}\par}
\def\HeaderRule{\nobreak\TableRule{.4pt}\nobreak}
\def\Title#1{\Centered{\huge\bfseries#1}\medskip}
\def\Subtitle#1{\Centered{\Large#1}}
\def\Byline#1{\bigskip\Centered{\large#1}}
\def\Imprint#1{\Centered{#1}}`;

/** These are written only for a document that has figures, callouts or the like. */
export const REFINEMENTS = String.raw`\long\def\FigureCaption#1{{\small\leftskip0pt plus1fil\rightskip0pt plus-1fil
  \parfillskip0pt plus2fil\leavevmode#1\par}}
\def\CalloutRule{{\parskip\z@\baselineskip.5\baselineskip\leavevmode\color{black!40}\vrule width\linewidth height.6pt\par}}
\newenvironment{Callout}{\par\medskip\CalloutRule\nobreak
  \begingroup\@beginparpenalty\@M\@endparpenalty\@M\Inset}
  {\endInset\endgroup\nobreak\CalloutRule\@endpefalse}
\newcolumntype{S}[3]{>{#1\arraybackslash\hspace{0pt}}p{\dimexpr#2\CellsWidth+\tabcolsep*(2*#3-2)\relax}}
\long\def\CellLine#1#2#3{\leavevmode\hangindent#2em\hskip#1em\relax#3}
\def\NextCellLine{\strut\par}
\protected\def\Ruby#1#2{\leavevmode\vbox{\offinterlineskip\halign{\hfil##\hfil\cr
  \fontsize{.5em}{0}\selectfont#2\cr\noalign{\kern.1em}#1\cr}}\allowbreak}
\protected\def\InLanguage#1{\language\csname l@\ifcsname l@#1\endcsname#1\else nohyphenation\fi\endcsname\relax}
\pdfstringdefDisableCommands{\let\Ruby\@firstoftwo \let\InLanguage\@gobble}`;

export const FONTS = String.raw`% \ScriptFont{name}{features}{families}: the first family that is installed sets \In{name}{...}.
\def\ScriptFont#1#2#3{\@for\Family:=#3\do{\ifcsname Font#1\endcsname\else
  \IfFontExistsTF{\Family}{\expanded{\noexpand\newfontfamily
    \expandafter\noexpand\csname Font#1\endcsname{\Family}[#2]}}{}\fi}}
\protected\def\In#1#2{\ifcsname Font#1\endcsname{\csname Font#1\endcsname#2}\else
  \PackageError{pincite}{No font for #1 is installed}{Install the Noto fonts.}#2\fi}
% \Glyph{2603}{...}: in the first font that has these code points, or else as their numbers.
\newif\ifGlyphFound \newif\ifGlyphSet
\def\TryGlyph#1#2{\GlyphFoundtrue
  \@for\Point:=#1\do{\iffontchar\font"\Point\space\else\GlyphFoundfalse\fi}%
  \ifGlyphFound#2\global\GlyphSettrue\fi}
\protected\def\Glyph#1#2{\leavevmode{\global\GlyphSetfalse\TryGlyph{#1}{#2}%
  \@for\Name:=\SymbolFonts\do{\ifGlyphSet\else\ifcsname Font\Name\endcsname
    {\csname Font\Name\endcsname\TryGlyph{#1}{#2}}\fi\fi}%
  \ifGlyphSet\else\PackageWarning{pincite}{No font has U+#1}\texttt{[U+#1]}\fi}}
\TeXXeTstate=1
\protected\def\RightToLeft#1{\leavevmode\beginR#1\endR}
\protected\def\LeftToRight#1{\leavevmode\beginL#1\endL}
\protected\def\FromRight{\leavevmode\beginR}
\pdfstringdefDisableCommands{\let\In\@secondoftwo \let\Glyph\@secondoftwo
  \let\RightToLeft\@firstofone \let\LeftToRight\@firstofone}`;

export const RIGHT_TO_LEFT = String.raw`% Lists hang from the right, and a link's two ends stay in the order that PDF expects.
\def\ListSide{\rightmargin\leftmargin\leftmargin\z@\labelwidth\z@\labelsep\z@}
\def\Item#1{\item\relax\FromRight\hskip-\rightmargin\hbox to\rightmargin{\hskip.5em#1\hss}}
\def\Linked#1#2{\LeftToRight{#1{\RightToLeft{#2}}}}
\let\raggedright\relax
\hypersetup{hidelinks}`;

/** Notes that follow their passage, where there is no foot of a page to hold them. */
export const NOTES_IN_LINE = String.raw`\long\protected\def\NoteText#1#2{\par{\footnotesize\leavevmode\NoteMark{#1}\,#2\par}}
\newenvironment{Index}{\small}{\par}`;

export const PAGES = String.raw`% Notes carry their own marks, which are the same in every format.
\long\protected\def\NoteText#1#2{\footnotetext{\leavevmode\NoteSide\NoteMark{#1}\,#2}}
\long\def\@makefntext#1{\leftskip\z@\rightskip\z@\parfillskip\z@ plus1fil\noindent#1}
\def\NewPage{\clearpage}
\def\NewColumn{\newpage}
\newenvironment{Index}{\small\if@twocolumn\else\begin{multicols}{2}\fi}
  {\par\if@twocolumn\else\end{multicols}\fi}
\renewcommand\paragraph{\@startsection{paragraph}{4}{\z@}{-1.5ex plus-.5ex}{1pt}{\normalfont\bfseries}}
\let\Section\@sect
\def\@sect#1#2#3#4#5#6{\Section{#1}{#2}{#3}{#4}{#5}{#6\raggedright}}
\setlength{\skip\footins}{1.5\baselineskip plus 4pt}
% Headings hold their numbers as text.
\setcounter{secnumdepth}{-2}
\def\ps@running{\let\@mkboth\@gobbletwo
  \def\@oddhead{\hfil\small\itshape\rightmark\hfil}\def\@oddfoot{\hfil\thepage\hfil}}
\pagestyle{running}
\raggedbottom`;
