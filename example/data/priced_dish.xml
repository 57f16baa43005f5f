<dish price="?"/>
