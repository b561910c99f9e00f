<#-- For libraries that are not under Apache-2.0 and whose jars have no text: which text applies, and whose it is. -->
<#assign unstated = {
  "JLargeArrays": ["BSD-2-Clause", "2006-2019 University of Warsaw, ICM; 2020 onward visnow.org"],
  "JTransforms": ["BSD-2-Clause", "2007 onward, Piotr Wendykier"],
  "antlr4-runtime": ["BSD-3-Clause", "2012-2017 The ANTLR Project"],
  "commons-compiler": ["BSD-3-Clause", "2001-2021 Arno Unkrig"],
  "icu4j": ["Unicode-3.0", "2016 and later, Unicode, Inc. and others"],
  "jakarta.servlet-api": ["EPL-2.0", "1997, 2021 Oracle and/or its affiliates and others"],
  "janino": ["BSD-3-Clause", "2001-2021 Arno Unkrig"],
  "jcobyla": ["MIT", "2012 Anders Gustafsson, Cureos AB"],
  "jfreechart": ["LGPL-2.1-or-later", "2000-present, David Gilbert and Contributors"],
  "jts-core": ["EPL-2.0", "2016 Vivid Solutions; 2016-2021 Martin Davis"],
  "kryo-shaded": ["BSD-3-Clause", "2008, Nathan Sweet"],
  "leveldbjni-all": ["BSD-3-Clause", "2011, FuseSource Corp."],
  "minlog": ["BSD-3-Clause", "Nathan Sweet"],
  "osgi-resource-locator": ["EPL-2.0", "2009, 2018 Oracle and/or its affiliates"],
  "paranamer": ["BSD-3-Clause", "2007, 2009 Paul Hammant; portions 2000-2007 INRIA, France Telecom"],
  "pickle": ["MIT", "Irmen de Jong"],
  "protobuf-java": ["BSD-3-Clause", "2008 Google Inc."],
  "py4j": ["BSD-3-Clause", "2009-2022, Barthelemy Dagenais and individual contributors"],
  "xz": ["0BSD", "The XZ for Java authors and contributors"],
  "zstd-jni": ["BSD-2-Clause", "2015-2016, Luben Karavelov"]
}>
These libraries are bundled under their own terms, which do not apply to qsweep itself.
Beside this file are the licences and notices from each library's jar, in a folder with its name,
and the standard texts for those that have none. Each source is published with its Maven artifact.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join("; ")?replace("Unknown license", "see its folder")}
<#if library.url??>
  Home: ${library.url}
</#if>
<#if unstated[library.artifactId]??>
  Text: ${unstated[library.artifactId][0]}.txt
  Copyright (c) ${unstated[library.artifactId][1]}
</#if>
</#list>
