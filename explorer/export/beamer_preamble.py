"""What stands around the frames of a Beamer export."""

from string import Template

__all__ = ["DOCUMENT", "MACROS"]

DOCUMENT = Template(r"""% $title
% Compile with pdflatex. To use frames in a 16:9 talk of your own, copy the preamble with them.
\documentclass[aspectratio=169]{beamer}
\usepackage{array,colortbl,tikz}
$libraries
$fonts
$colors
\tikzset{
$styles}

\frenchspacing
\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=5mm, text margin right=5mm}
\setbeamertemplate{navigation symbols}{}
\setbeamercolor{normal text}{fg=ink}
\setbeamercolor{frametitle}{fg=ink}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
$macros
\hypersetup{pdftitle={$pdf_title}}

\begin{document}
$frames
\end{document}
""")
MACROS = r"""
% \fitted{width}{height}{content} shrinks the content if it is larger than that.
\newsavebox{\fitbox}
\newcommand{\fitted}[3]{\begingroup
  \sbox{\fitbox}{#3}%
  \ifdim\wd\fitbox>\dimexpr#1\relax
    \sbox{\fitbox}{\resizebox{\dimexpr#1-.1pt}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>\dimexpr#2\relax
    \sbox{\fitbox}{\resizebox*{!}{\dimexpr#2\relax}{\usebox{\fitbox}}}\fi
  \usebox{\fitbox}\endgroup}
% \area{x}{y}{width}{height}{content} takes a part of the slide, measured from its top left corner.
\newenvironment{areas}{\begin{tikzpicture}
  \useasboundingbox (0, 0) rectangle (\textwidth, -7.4cm);}{\end{tikzpicture}}
\newsavebox{\areabox}
\newcommand{\area}[5]{\begin{pgfinterruptpicture}%
  \global\setbox\areabox\hbox{\fitted{#3}{#4}{#5}}\end{pgfinterruptpicture}%
  \node[anchor=north, inner sep=0pt] at (#1+#3/2, -#2) {\box\areabox};}
\newcommand{\stack}[2]{\begin{minipage}{#1}%
  \raggedright\fontsize{9}{11.3}\selectfont#2\end{minipage}}
% \panel{width}{most height}{title}{content}
\newcommand{\panel}[4]{\par\nointerlineskip\vskip5pt
  {\fboxsep=3pt\fontsize{7.5}{9.5}\selectfont\tabcolsep=3pt\arrayrulecolor{muted}%
  \fcolorbox{ink!17}{white}{\begin{minipage}{\dimexpr#1-7pt}\raggedright
    \heading{#3}\par\nointerlineskip\vskip3pt
    \makebox[\linewidth]{\fitted{\linewidth}{#2}{#4}}\end{minipage}}}\par}
\newcommand{\heading}[1]{\leavevmode{\color{muted}\bfseries#1}}
\newcommand{\head}[1]{\multicolumn{1}{c}{#1}}
\newcommand{\zero}{\textcolor{ink!55}{0}}
\newcommand{\marked}[2]{\cellcolor{#1Fill}\textcolor{#1Ink}{\bfseries#2}}
\newcommand{\current}{\leavevmode\llap{\textcolor{blueLine}{\rule[-.3em]{1.5pt}{1.2em}}\kern1.5pt}}
\newcommand{\equationline}[2]{\fitted{#1}{3cm}{%
  \raisebox{0pt}[\dimexpr\height+2pt][\dimexpr\depth+2pt]{$\displaystyle#2$}}}
\newcommand{\sketch}[3]{\begin{tabular}[t]{@{}c@{}}\raisebox{-\height}{#2}\\
  \parbox[t]{#1}{\centering\fontsize{6.5}{7.5}\selectfont\hspace{0pt}#3}\end{tabular}}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
% \code[active]{depth}{text} is a line of pseudocode.
\newcommand{\code}[3][ink!5]{\par\nointerlineskip{\fboxsep=1.5pt\fontsize{7.5}{9}\selectfont
  \colorbox{#1}{\makebox[\dimexpr\linewidth-3pt][l]{%
    \fitted{\linewidth-3pt}{1cm}{\strut\hspace{#2em}\,#3}}}}\par}
\colorlet{active}{blueFill!35}
% The foot of a slide: the phases, of which one is \now, and the number of the step.
\newcommand{\phase}[1]{\colorbox{ink!5}{\strut\,#1\,}\,}
\newcommand{\now}[1]{\colorbox{blueLine}{\strut\color{white}\bfseries\,#1\,}\,}
\newcommand{\foot}[2]{\par\nointerlineskip\vskip3pt{\fboxsep=1.5pt\fontsize{7}{8}\selectfont
  \fitted{13.5cm}{1cm}{#1}\hfill\textcolor{muted}{#2}}}
"""
